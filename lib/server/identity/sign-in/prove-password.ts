import { setTimeout } from 'node:timers/promises';
import { type Account, lookUpAccounts, lookUpWorkspace, type WorkspaceSummary } from '@/db/lookups';
import { Refusal } from '@/lib/base/errors';
import { toStorableText } from '@/lib/base/storable-text';
import { say } from '@/lib/base/texts/bundles';
import { type Allowance, refund, spend } from '@/lib/server/access/rate-limits';
import { verifyDecoy, verifyPassword } from '@/lib/server/identity/accounts/passwords';
import { noteRightPassword } from '@/lib/server/identity/accounts/set-password';
import { askConnector } from '@/lib/server/identity/migration/ask-connector';
import { toLoginId } from '@/lib/server/identity/users/find-user';
import { config } from '@/lib/server/platform/config';
import { beginBareGuess, beginGuess } from './lock-out';

/** Bounds the work of one attempt. Further accounts are reached by naming their workspace. */
export const MAX_ACCOUNTS = 10;
const WINDOW_SECONDS = 15 * 60;
/** A stranger at one address runs out of attempts long before the account's owner is kept out. */
const ADDRESSES_TO_LOCK_AN_ACCOUNT = 10;
/** A refusal takes this long, so that an imported hash's cost, or our own bookkeeping, does not show in it. */
const REFUSAL_MILLISECONDS = 300;

export interface Credentials {
  /** Or, with a workspace, a username. */
  email: string;
  password: string;
  /** A slug. */
  workspace?: string;
  applicationId?: string;
}

export type ProvedAccount = Pick<Account, 'userId' | 'workspace'>;

function allowancesFor(loginId: string, address: string, workspace = ''): Allowance[] {
  const { failedSignInsPerAccount, failedSignInsPerAddress } = config().limits;
  // An email address is one person in every workspace. A username is not.
  const who = loginId.includes('@') ? [loginId] : [loginId, workspace];
  return [
    { key: ['sign-in from', address], limit: failedSignInsPerAddress },
    { key: ['sign-in as, from', ...who, address], limit: failedSignInsPerAccount },
    { key: ['sign-in as', ...who], limit: failedSignInsPerAccount * ADDRESSES_TO_LOCK_AN_ACCOUNT },
  ].map((allowance) => ({ ...allowance, windowSeconds: WINDOW_SECONDS }));
}

/** The id of the user whom the password opens in this workspace. */
async function tryIn(
  workspace: WorkspaceSummary,
  account: Account | undefined,
  { email: loginId, password, applicationId }: Credentials,
  address: string,
): Promise<string | undefined> {
  const guess = await beginGuess(workspace.id, loginId, address);
  let userId: string | undefined;
  if (account?.passwordHash) {
    if (await verifyPassword(account.passwordHash, password)) userId = account.userId;
  } else {
    await verifyDecoy(password);
    if (!account || account.passwordIsElsewhere)
      userId = await askConnector(workspace.id, { loginId, password, applicationId, ipAddress: address });
  }
  if (!userId)
    return guess.wasWrong(account && { userId: account.userId, applicationId }).then(() => undefined);
  await guess.wasRight();
  await noteRightPassword(workspace.id, userId, password);
  return userId;
}

/** A password that is not known to be meant for a workspace is not passed to that workspace's old system. */
async function tryEach(accounts: Account[], { email, password }: Credentials): Promise<ProvedAccount[]> {
  if (accounts.length === 0) await verifyDecoy(password);
  const proved: ProvedAccount[] = [];
  const guesses: (() => Promise<void>)[] = [];
  for (const { userId, workspace, passwordHash } of accounts) {
    const takeBack = passwordHash && (await beginBareGuess(workspace.id, email));
    if (!takeBack) continue;
    guesses.push(takeBack);
    if (!(await verifyPassword(passwordHash, password))) continue;
    await noteRightPassword(workspace.id, userId, password);
    proved.push({ userId, workspace });
  }
  for (const takeBack of proved.length > 0 ? guesses : []) await takeBack();
  return proved;
}

/** The accounts that this email and password open: one for each workspace, and at least one. */
export async function provePassword(given: Credentials, address: string): Promise<ProvedAccount[]> {
  const credentials = { ...given, email: toLoginId(given.email) };
  const slug = given.workspace ? toStorableText(given.workspace) : undefined;
  const allowances = allowancesFor(credentials.email, address, slug);
  await spend(allowances, say('problem.too-many-attempts'));
  const refusalIsDue = setTimeout(REFUSAL_MILLISECONDS);

  const accounts = await lookUpAccounts(credentials.email, slug, MAX_ACCOUNTS);
  const named = slug ? await lookUpWorkspace(slug) : undefined;
  const userId = named && (await tryIn(named, accounts[0], credentials, address));
  const proved = named
    ? userId
      ? [{ userId, workspace: named }]
      : []
    : await tryEach(accounts, credentials);
  if (proved.length === 0) {
    await refusalIsDue;
    throw new Refusal('unauthenticated', say('problem.wrong-password'));
  }
  // Or an account of one's own, under someone else's address, would buy endless guesses at theirs.
  if (proved.length >= accounts.filter(({ passwordHash }) => passwordHash).length) await refund(allowances);
  return proved;
}
