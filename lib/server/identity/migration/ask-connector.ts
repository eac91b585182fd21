import { z } from 'zod';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { domainOf } from '@/lib/base/identity/fields';
import { newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import { hashPassword } from '@/lib/server/identity/accounts/passwords';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import type { UserRow } from '@/lib/server/identity/users/find-user';
import { asSelf, selectUserByLogin } from '@/lib/server/identity/users/find-user';
import { putRegistration, selectRegistration } from '@/lib/server/identity/users/store-registration';
import { changeUser, insertUser } from '@/lib/server/identity/users/store-user';
import { outboundFetch } from '@/lib/server/platform/outbound-http/outbound-fetch';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import { type Connector, selectConnectors } from './connectors';
import { type IncomingUser, incomingUserSchema, toStoredUser } from './incoming-user';

/** The body of FusionAuth's generic connector. */
interface Question {
  loginId: string;
  password: string;
  applicationId?: string;
  ipAddress: string;
}

const unusable = (message: string): Refusal => new Refusal('refused-by-service', message);

async function ask(
  { url, headers, timeoutSeconds }: Connector,
  question: Question,
): Promise<IncomingUser | undefined> {
  const answer = await outboundFetch(url, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify({ ...question, noJWT: false }),
    signal: AbortSignal.timeout(timeoutSeconds * 1000),
  });
  if (answer.status === 404) return undefined;
  if (answer.status !== 200)
    throw unusable(`It answered ${answer.status}, where 200 with the user, or 404, was expected.`);
  const body: unknown = await answer.json().catch(() => Promise.reject(unusable('Its answer is not JSON.')));
  const { user } = parseWith(z.object({ user: incomingUserSchema }), body);
  if (![user.email, user.username?.toLowerCase()].includes(question.loginId))
    throw unusable(`It answered with another user, ${user.email ?? user.username}.`);
  return user;
}

const isOurs = (user: UserRow | undefined): boolean =>
  user !== undefined && (!user.passwordIsElsewhere || user.role === 'admin' || user.deactivatedAt !== null);

async function store(
  transaction: Transaction,
  incoming: IncomingUser,
  loginId: string,
  passwordHash: string | null,
): Promise<string | undefined> {
  const known = await selectUserByLogin(transaction, loginId);
  if (isOurs(known)) return undefined;
  const { values } = toStoredUser(incoming);
  const password = {
    passwordHash,
    passwordIsElsewhere: passwordHash === null,
    passwordChangedAt: new Date(),
  };
  const user = known
    ? await changeUser(transaction, asSelf(known), known, {
        ...(passwordHash && password),
        profile: { ...known.profile, ...values.profile },
        data: { ...known.data, ...values.data },
      })
    : await insertUser(transaction, { ...values, ...password }).catch((error) => {
        // Ids span the installation, and another workspace may use the same old system.
        if (!isRefusal(error) || error.problems[0]?.name !== 'id') throw error;
        return insertUser(transaction, { ...values, ...password, id: newId() });
      });
  for (const { applicationId, roles, data } of incoming.registrations ?? []) {
    const application = await selectApplication(transaction, applicationId);
    // While the old system stays in charge, so do its roles.
    if (application && !(passwordHash && (await selectRegistration(transaction, user.id, application.id))))
      await putRegistration(transaction, asSelf(user), user, application, { roles, data });
  }
  return user.id;
}

/** Asks the old system, if a connector covers this address. Answers the id of the user, who by then exists here. */
export async function askConnector(workspaceId: string, question: Question): Promise<string | undefined> {
  const connectors = await inWorkspace(workspaceId, selectConnectors);
  const covering = (domain: string): Connector | undefined =>
    connectors.find(({ domains }) => domains.includes(domain));
  const connector = covering(domainOf(question.loginId)) ?? covering('*');
  // Some directories take an empty password for an anonymous visit, and say yes.
  if (!connector || question.password === '') return undefined;
  if (
    isOurs(await inWorkspace(workspaceId, (transaction) => selectUserByLogin(transaction, question.loginId)))
  )
    return undefined;
  try {
    const incoming = await ask(connector, question);
    if (!incoming || incoming.active === false) return undefined;
    const passwordHash = connector.migrates ? await hashPassword(question.password) : null;
    return await inWorkspace(workspaceId, (transaction) =>
      store(transaction, incoming, question.loginId, passwordHash),
    );
  } catch (error) {
    // The visitor is told only that the password is wrong, or an outage would show who has been moved already.
    const message = `The password of ${question.loginId} could not be checked. ${toRefusal(error).message}`;
    await logEvents(workspaceId, { level: 'error', source: connector.name, message });
    return undefined;
  }
}
