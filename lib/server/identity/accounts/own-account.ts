import { z } from 'zod';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { emailSchema } from '@/lib/base/email-address';
import { Refusal } from '@/lib/base/errors';
import { maybe, profileSchema } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import { say } from '@/lib/base/texts/bundles';
import { localeSchema } from '@/lib/definition/schema/look';
import { audit } from '@/lib/server/access/audit';
import { refund, spend } from '@/lib/server/access/rate-limits';
import { allowMail, type Errand, mailLink, quietly } from '@/lib/server/identity/mailed-links/mailed-link';
import { localesOf } from '@/lib/server/identity/mailed-links/request-link';
import { policyOf, selectPolicy } from '@/lib/server/identity/settings/policy';
import { needsSecondFactor } from '@/lib/server/identity/sign-in/admit';
import type { Browser } from '@/lib/server/identity/sign-in/browser';
import { type States, statesOf } from '@/lib/server/identity/states';
import { findUser, lockUser, selectUserByLogin, type UserRow } from '@/lib/server/identity/users/find-user';
import { changeUser } from '@/lib/server/identity/users/store-user';
import {
  removeWayIn,
  selectDetails,
  type UserDetails,
  type WayIn,
} from '@/lib/server/identity/users/user-details';
import { config } from '@/lib/server/platform/config';
import { digest } from '@/lib/server/platform/secrets';
import { verifyPassword } from './passwords';
import { enrol, newTotpSecret, removeSecondFactor, replaceRecoveryCodes } from './second-factor';
import type { Member } from './sessions';
import { hashNewPassword, storePassword } from './set-password';
import { requireRecent, requireTrustedSession } from './trusted-session';

const ownProfileSchema = profileSchema
  .pick({ firstName: true, lastName: true, mobilePhone: true })
  .extend({ language: maybe(localeSchema) });

export const readOwnAccount = ({ workspace, actor }: Member): Promise<UserDetails> =>
  inWorkspace(workspace.id, (transaction) => selectDetails(transaction, actor.id));

function secure<T>(
  { actor }: Member,
  detail: string,
  work: (transaction: Transaction, user: UserRow) => Promise<T>,
): Promise<T> {
  return inWorkspace(actor.workspaceId, async (transaction) => {
    await audit(transaction, actor, { action: 'account.secured', detail });
    return work(transaction, await lockUser(transaction, actor.id));
  });
}

export async function saveOwnProfile({ actor }: Member, fields: unknown): Promise<void> {
  const { language, firstName, lastName, mobilePhone } = parseWith(ownProfileSchema, fields);
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const user = await lockUser(transaction, actor.id);
    const isRenamed = firstName !== user.profile.firstName || lastName !== user.profile.lastName;
    const fullName = isRenamed ? undefined : user.profile.fullName;
    const preferredLanguages = language ? [language] : undefined;
    const profile = { ...user.profile, firstName, lastName, fullName, mobilePhone, preferredLanguages };
    await changeUser(transaction, actor, user, { profile });
  });
}

/** The other sessions end. */
export async function changeOwnPassword(
  member: Member,
  { current, password }: Record<string, unknown>,
): Promise<void> {
  const { workspace, actor, sessionId } = member;
  const { passwordHash } = await inWorkspace(workspace.id, (transaction) => findUser(transaction, actor.id));
  const allowances = [
    { key: ['own password', actor.id], limit: config().limits.failedSignInsPerAccount, windowSeconds: 900 },
  ];
  await spend(allowances, say('problem.too-many-attempts'));
  if (!passwordHash || !(await verifyPassword(passwordHash, String(current))))
    throw Refusal.field('current', say('problem.not-current-password'));
  await refund(allowances);
  const hash = await hashNewPassword(await policyOf(workspace.id), password, passwordHash);
  await secure(member, 'Changed the password', (transaction, user) =>
    storePassword(transaction, actor, user, hash, sessionId),
  );
}

/** The address changes when its link is opened. One that is taken gets no mail, and the answer is the same. */
export async function requestEmailChange(member: Member, fields: unknown, browser: Browser): Promise<Errand> {
  const { workspace, actor } = member;
  requireRecent(member);
  const { email } = parseWith(z.object({ email: emailSchema }), fields);
  await allowMail(email, browser.address);
  return () =>
    quietly(workspace.id, email, async () => {
      if (await inWorkspace(workspace.id, (transaction) => selectUserByLogin(transaction, email))) return;
      const link = {
        email,
        userId: actor.id,
        journey: { next: '/account' },
        browser: digest(browser.secret),
      };
      await mailLink(
        workspace,
        { kind: 'change-email', ...link },
        localesOf((await readOwnAccount(member)).user, browser.locales),
        browser.site,
      );
    });
}

const offeredSecrets = ({ workspace }: Member): States<string> =>
  statesOf(workspace.id, 'offered secret', z.string());

/** The same until it is confirmed, so that reloading the page does not undo a scan. */
export async function offerTotpSecret(member: Member): Promise<string> {
  await requireTrustedSession(member);
  await offeredSecrets(member).put(member.sessionId, newTotpSecret(), { userId: member.actor.id });
  return (await offeredSecrets(member).peek(member.sessionId)) ?? newTotpSecret();
}

export async function addSecondFactor(member: Member, code: unknown): Promise<string[]> {
  const codes = await enrol(member.workspace.id, member.actor.id, await offerTotpSecret(member), code);
  await offeredSecrets(member).take(member.sessionId);
  return codes;
}

export async function renewRecoveryCodes(member: Member): Promise<string[]> {
  if (!(await requireTrustedSession(member)).totpSecret)
    throw new Refusal('conflict', say('problem.start-again'));
  return secure(member, 'Made new recovery codes', (transaction, { id }) =>
    replaceRecoveryCodes(transaction, id),
  );
}

export async function removeOwnSecondFactor(member: Member): Promise<void> {
  requireRecent(member);
  await secure(member, 'Removed the authenticator app', async (transaction, user) => {
    if (needsSecondFactor(user, await selectPolicy(transaction)))
      throw new Refusal('forbidden', say('problem.factor-required'));
    await removeSecondFactor(transaction, member.actor, user);
  });
}

export async function removeOwnWayIn(member: Member, way: WayIn): Promise<void> {
  const isCredential = way.kind !== 'session' && way.kind !== 'application';
  if (isCredential) requireRecent(member);
  await secure(
    member,
    way.kind === 'application'
      ? "Removed an application's access"
      : `Removed a ${way.kind === 'link' || way.kind === 'session' ? way.kind : 'passkey'}`,
    async (transaction, { id }) => {
      await removeWayIn(transaction, member.actor, id, way);
      const { user, links, passkeys } = await selectDetails(transaction, id);
      const hasAnother =
        user.passwordHash ||
        user.passwordIsElsewhere ||
        user.emailVerifiedAt ||
        links.length + passkeys.length > 0;
      if (isCredential && !hasAnother) throw new Refusal('conflict', say('problem.last-way-in'));
    },
  );
}
