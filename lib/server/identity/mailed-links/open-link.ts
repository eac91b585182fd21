import type { WorkspaceSummary } from '@/db/lookups';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { say } from '@/lib/base/texts/bundles';
import { verifyPassword } from '@/lib/server/identity/accounts/passwords';
import { hashNewPassword, storePassword } from '@/lib/server/identity/accounts/set-password';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { confirmProvidersEmail } from '@/lib/server/identity/federation/arrive';
import { policyOf } from '@/lib/server/identity/settings/policy';
import type { Browser } from '@/lib/server/identity/sign-in/browser';
import { carryOn, type Onward, pendingSignIns } from '@/lib/server/identity/sign-in/carry-on';
import { pathTo, whitherOf } from '@/lib/server/identity/sign-in/entrance';
import { endLockOut } from '@/lib/server/identity/sign-in/lock-out';
import type { Proof } from '@/lib/server/identity/sign-in/proof';
import {
  asSelf,
  findUser,
  lockUser,
  selectUserByLogin,
  type UserRow,
} from '@/lib/server/identity/users/find-user';
import { changeUser, insertUser, proveEmail } from '@/lib/server/identity/users/store-user';
import { digest } from '@/lib/server/platform/secrets';
import { type MailedLink, mailedLinks } from './mailed-link';

type UsersLink = Extract<MailedLink, { userId: string }>;

export const spentLink = (): Refusal => new Refusal('not-found', say('problem.link-spent'));

const isAskersBrowser = (link: MailedLink, browser: Browser): boolean =>
  link.browser === digest(browser.secret);

/** A link that was sent to an address counts only while that is still the user's. */
async function userOf(transaction: Transaction, link: UsersLink): Promise<UserRow> {
  const user = await lockUser(transaction, link.userId);
  if (user.deactivatedAt || (link.kind !== 'change-email' && (user.email ?? '') !== link.email))
    throw spentLink();
  return user;
}

/** Such a link vouches for what one browser began. Opened by the mailbox's owner elsewhere, it would vouch for a stranger. */
async function needsAskersBrowser(workspaceId: string, link: MailedLink): Promise<boolean> {
  if (link.kind !== 'verify') return link.kind === 'provider' || link.kind === 'change-email';
  return (await inWorkspace(workspaceId, (transaction) => findUser(transaction, link.userId))).emailIsClaimed;
}

/** Uses nothing up, since mail scanners open every link. */
export async function readLink(
  workspaceId: string,
  token: string,
  browser: Browser,
): Promise<MailedLink & { needsPassword: boolean }> {
  const link = await mailedLinks(workspaceId).peek(token);
  if (!link) throw spentLink();
  const isElsewhere = !isAskersBrowser(link, browser);
  if (isElsewhere && (await needsAskersBrowser(workspaceId, link)))
    throw new Refusal('forbidden', say('problem.other-browser'));
  return { ...link, needsPassword: link.kind === 'register' && isElsewhere };
}

async function spendLink(workspaceId: string, token: string): Promise<void> {
  if (!(await mailedLinks(workspaceId).take(token))) throw spentLink();
}

/** A password that is refused leaves the link working. */
export async function resetPassword(
  workspaceId: string,
  token: string,
  link: UsersLink,
  password: unknown,
): Promise<UserRow> {
  const hash = await hashNewPassword(await policyOf(workspaceId), password);
  await spendLink(workspaceId, token);
  const user = await inWorkspace(workspaceId, async (transaction) => {
    const found = await userOf(transaction, link);
    return storePassword(
      transaction,
      asSelf(found),
      found.email ? await proveEmail(transaction, found) : found,
      hash,
    );
  });
  await endLockOut(user);
  return user;
}

function register(workspaceId: string, link: Extract<MailedLink, { kind: 'register' }>): Promise<UserRow> {
  const { email, passwordHash, profile, journey } = link;
  return inWorkspace(workspaceId, async (transaction) => {
    if (await selectUserByLogin(transaction, email)) throw spentLink();
    const application = await selectApplication(transaction, journey.applicationId);
    if (!application?.active || !application.settings.selfRegistration.enabled)
      throw new Refusal('forbidden', say('problem.registration-closed'));
    return proveEmail(
      transaction,
      await insertUser(transaction, { email, passwordHash, profile, role: 'limited' }),
    );
  });
}

export function verifyAddress(workspaceId: string, link: UsersLink, byHolder: boolean): Promise<UserRow> {
  return inWorkspace(workspaceId, async (transaction) => {
    const user = await userOf(transaction, link);
    const changes = link.kind === 'change-email' ? { email: link.email, emailVerifiedAt: null } : {};
    return proveEmail(transaction, await changeUser(transaction, asSelf(user), user, changes), { byHolder });
  });
}

/** Does what a link is for, once. */
export async function followLink(
  workspace: WorkspaceSummary,
  token: string,
  password: unknown,
  browser: Browser,
): Promise<Onward> {
  const link = await readLink(workspace.id, token, browser);
  const { applicationId, next } = link.journey;
  const signIn = ({ id }: UserRow, more: Pick<Proof, 'method' | 'registration'>): Promise<Onward> =>
    carryOn(
      workspace,
      { proof: { workspaceId: workspace.id, userId: id, applicationId, ...more }, next },
      browser,
    );
  if (link.kind === 'reset')
    return signIn(await resetPassword(workspace.id, token, link, password), { method: 'PASSWORD' });
  // Or a stranger could register someone's address, and keep the password once its owner had clicked.
  if (
    link.kind === 'register' &&
    link.needsPassword &&
    !(await verifyPassword(link.passwordHash, String(password)))
  )
    throw Refusal.field('password', say('problem.not-chosen-password'));
  if (link.kind === 'magic' && !(await policyOf(workspace.id)).magicLinks) throw spentLink();
  await spendLink(workspace.id, token);
  if (link.kind === 'provider') return confirmProvidersEmail(workspace, link.email, browser);
  if (link.kind === 'register')
    return signIn(await register(workspace.id, link), {
      method: 'PASSWORD',
      registration: { creates: true, data: link.data },
    });
  const user = await verifyAddress(workspace.id, link, isAskersBrowser(link, browser));
  if (link.kind === 'magic') return signIn(user, { method: 'PASSWORDLESS' });
  const pending = await pendingSignIns(workspace.id).take(browser.secret);
  if (pending?.step === 'verify-email') return carryOn(workspace, pending, browser);
  if (isAskersBrowser(link, browser) && next) return { path: next };
  return { path: pathTo('/login', { ...whitherOf(workspace.slug, link.journey), notice: 'verified' }) };
}
