import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import type { Person } from '@/lib/base/people';
import { roles } from '@/lib/base/roles';
import type { Actor } from '@/lib/server/access/actor';
import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { listApps } from '@/lib/server/apps/list-apps';
import { passwordSchema } from '@/lib/server/identity/accounts/passwords';
import { acceptInvitation } from '@/lib/server/identity/people/accept-invitation';
import { listUsers } from '@/lib/server/identity/people/list-people';
import { inviteUser, replaceUser } from '@/lib/server/identity/people/people-resources';
import { classicSuccess, type Dialect, type Method, refuseClassically } from './dialect';
import { fields, optionalText } from './wire';

const ids = z.array(z.string()).optional();

const userSchema = fields({
  UserName: optionalText,
  Email: optionalText,
  Password: optionalText.pipe(passwordSchema.optional()),
  Role: z.string().toLowerCase().pipe(z.enum(roles)).optional(),
  GroupIds: ids,
  ApplicationKeys: ids,
  Active: z.boolean().optional(),
});

const toUser = ({ id, email, role, groupIds, appIds, active }: Person): object => ({
  UserId: id,
  UserName: email,
  Email: email,
  Role: role,
  GroupIds: groupIds,
  ApplicationKeys: appIds,
  Active: active,
});

const onSite =
  (work: (actor: Actor, body: unknown) => Promise<object>): Method =>
  async ({ request }, body) => ({ ...classicSuccess, ...(await work(await apiClientOf(request), body)) });

async function createUser(actor: Actor, body: unknown): Promise<object> {
  const {
    UserName,
    Email: email = UserName,
    Password: password,
    Role: role = 'limited',
    GroupIds,
    ApplicationKeys,
  } = parseWith(userSchema, body);
  const { url } = await inviteUser(actor, { email, role, groupIds: GroupIds, appIds: ApplicationKeys });
  if (password === undefined) return { UserName: email, InvitationUrl: url };
  const [workspace = '', token = ''] = url.split('/').slice(-2);
  // The password has been checked before the invitation was made, and a refusal now would leave that behind.
  const joined = await acceptInvitation(
    workspace,
    token,
    { password },
    { breached: 'off', minimumLength: 8 },
  );
  return { UserName: joined.email, InvitationUrl: null };
}

/** What the request leaves out stays as it is. */
async function changeUser(actor: Actor, request: z.infer<typeof userSchema>): Promise<object> {
  const { UserName, Email, Password, Role, GroupIds, ApplicationKeys, Active } = request;
  const [user] = await listUsers(actor, UserName ?? Email ?? '');
  if (!user) throw new Refusal('not-found', 'There is no such user. UserName is their email address.');
  if (Password !== undefined || (Email ?? user.email).toLowerCase() !== user.email)
    throw new Refusal('invalid-input', "A user's password and email address cannot be changed here.");
  const changed = await replaceUser(actor, user.id, {
    role: Role ?? user.role,
    groupIds: GroupIds ?? user.groupIds,
    appIds: ApplicationKeys ?? user.appIds,
    active: Active ?? user.active,
  });
  return { User: toUser(changed) };
}

export const sites: Dialect = {
  methods: {
    getapplicationlist: onSite(async (actor) => ({
      Applications: (await listApps(actor)).map(({ id, name, publishedVersion, createdAt }) => ({
        ApplicationKey: id,
        Name: name,
        FileVersion: publishedVersion,
        Created: createdAt.toISOString(),
      })),
    })),
    getuserlist: onSite(async (actor) => ({ Users: (await listUsers(actor)).map(toUser) })),
    createuser: onSite(createUser),
    updateuser: onSite((actor, body) => changeUser(actor, parseWith(userSchema, body))),
    deleteuser: onSite((actor, body) => changeUser(actor, { ...parseWith(userSchema, body), Active: false })),
  },
  refuse: refuseClassically,
};
