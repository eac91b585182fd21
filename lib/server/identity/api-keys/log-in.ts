import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { requiredText, shortText } from '@/lib/base/identity/fields';
import { dataSchema, maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { proveSecondFactor } from '@/lib/server/identity/accounts/second-factor';
import { selectLocks, type TakenAction } from '@/lib/server/identity/actions/store-action';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { admit, type Verdict } from '@/lib/server/identity/sign-in/admit';
import { type Device, type Proof, proofSchema } from '@/lib/server/identity/sign-in/proof';
import { provePassword } from '@/lib/server/identity/sign-in/prove-password';
import { inSeconds } from '@/lib/server/identity/states';
import { issueTokens } from '@/lib/server/identity/tokens/issue-tokens';
import { demandNewPassword } from '@/lib/server/identity/users/change-password';
import { describeUser, type UserResource } from '@/lib/server/identity/users/user-resource';
import { actorsWorkspace } from './tenant';
import { spentTicket, ticketsOf } from './tickets';

const SECOND_FACTOR_SECONDS = 300;

export const loginOptionsSchema = z.object({
  applicationId: maybe(z.guid().toLowerCase()),
  /** The user's, where the caller is a server. */
  ipAddress: maybe(shortText.max(100)),
  noJWT: maybe(z.boolean()),
  metaData: maybe(dataSchema),
});

export type LoginOptions = Partial<z.output<typeof loginOptionsSchema>>;

export interface Login extends Omit<Verdict, 'user'> {
  user: UserResource;
  namesApplication: boolean;
  tokens?: Awaited<ReturnType<typeof issueTokens>>;
  twoFactorId?: string;
  changePasswordId?: string;
  locks?: TakenAction[];
}

const secondFactorTickets = ticketsOf(
  'api second factor',
  z.object({ proof: proofSchema, options: loginOptionsSchema }),
);

/** Takes a login through the identity API as far as its proof goes. */
export async function finishLogin(proof: Proof, options: LoginOptions, device: Device): Promise<Login> {
  const { workspaceId, userId, applicationId, method } = proof;
  const address = options.ipAddress ?? device.address;
  const { user, ...verdict } = await admit({ ...proof, isHeadless: true }, { ...device, address });
  const login: Login = {
    ...verdict,
    user: await inWorkspace(workspaceId, (transaction) => describeUser(transaction, user)),
    namesApplication: applicationId !== undefined,
  };
  if (verdict.obstacle === 'second-factor') {
    const keeping = { userId, expiresAt: inSeconds(SECOND_FACTOR_SECONDS) };
    const waiting = { proof, options: loginOptionsSchema.parse(options) };
    return { ...login, twoFactorId: await secondFactorTickets.issue(workspaceId, waiting, keeping) };
  }
  if (verdict.obstacle === 'change-password')
    return { ...login, changePasswordId: await demandNewPassword(user) };
  if (verdict.obstacle === 'locked')
    return {
      ...login,
      locks: await inWorkspace(workspaceId, (transaction) => selectLocks(transaction, userId)),
    };
  if (verdict.obstacle || options.noJWT) return login;
  const wanted = { applicationId, method, offline: verdict.isRegistered, metaData: options.metaData };
  return { ...login, tokens: await issueTokens(user, wanted) };
}

export const unusableApplication = (): Refusal =>
  Refusal.field('applicationId', 'The workspace has no such application, or it is turned off.');

async function requireApplication({ workspaceId }: Actor, id: string | undefined): Promise<void> {
  if (id && !(await inWorkspace(workspaceId, (transaction) => selectApplication(transaction, id)))?.active)
    throw unusableApplication();
}

const credentialsSchema = loginOptionsSchema.extend({
  loginId: requiredText,
  password: z.string('Enter a password.').min(1, 'Enter a password.').max(2000),
});

export async function logIn(actor: Actor, input: unknown, device: Device): Promise<Login> {
  requirePermission(actor, 'manage:identity');
  const { loginId, password, ...options } = parseWith(credentialsSchema, input);
  const { applicationId, ipAddress = device.address } = options;
  await requireApplication(actor, applicationId);
  const { id: workspaceId, slug } = await actorsWorkspace(actor);
  const [account] = await provePassword(
    { email: loginId, password, workspace: slug, applicationId },
    ipAddress,
  );
  if (!account) throw new Error('A password was proved for nobody.');
  return finishLogin(
    { workspaceId, userId: account.userId, method: 'PASSWORD', applicationId },
    options,
    device,
  );
}

/** The caller vouches that the user is signed in with it, second factor and all. */
export async function pingLogin(actor: Actor, input: unknown, device: Device): Promise<Login> {
  requirePermission(actor, 'manage:identity');
  const { userId, ...options } = parseWith(loginOptionsSchema.extend({ userId: z.guid() }), input);
  const { applicationId } = options;
  await requireApplication(actor, applicationId);
  const { workspaceId } = actor;
  return finishLogin(
    { workspaceId, userId, method: 'PING', hasSecondFactor: true, applicationId },
    options,
    device,
  );
}

/** Undefined for a wrong code, after which the id still works. */
export async function logInWithCode(input: unknown, device: Device): Promise<Login | undefined> {
  const { twoFactorId, code } = parseWith(z.object({ twoFactorId: requiredText, code: requiredText }), input);
  const waiting = await secondFactorTickets.peek(twoFactorId);
  if (!waiting) throw spentTicket();
  const { proof, options } = waiting;
  try {
    await proveSecondFactor(proof.workspaceId, proof.userId, code);
  } catch (error) {
    if (isRefusal(error) && error.code === 'invalid-input') return undefined;
    throw error;
  }
  await secondFactorTickets.spend(twoFactorId);
  return finishLogin({ ...proof, hasSecondFactor: true }, options, device);
}
