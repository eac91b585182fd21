import { z } from 'zod';
import { lookUpAccounts, type WorkspaceSummary } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import { emailSchema } from '@/lib/base/email-address';
import { Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import { say } from '@/lib/base/texts/bundles';
import { hashNewPassword } from '@/lib/server/identity/accounts/set-password';
import { originFor } from '@/lib/server/identity/domains/site';
import { policyOf } from '@/lib/server/identity/settings/policy';
import type { Browser } from '@/lib/server/identity/sign-in/browser';
import { type Entrance, pathTo, workspaceOf } from '@/lib/server/identity/sign-in/entrance';
import { MAX_ACCOUNTS } from '@/lib/server/identity/sign-in/prove-password';
import { readAnswers } from '@/lib/server/identity/sign-in/registration-answers';
import { findUser, selectUserByLogin, type UserRow } from '@/lib/server/identity/users/find-user';

import { digest } from '@/lib/server/platform/secrets';
import { allowMail, type Errand, mailLink, quietly, sendBrandedMail } from './mailed-link';

const addressSchema = z.object({ email: emailSchema });

/** A user's own languages come before those of the browser that asked. */
export const localesOf = ({ profile }: UserRow, others: string[] = []): string[] => [
  ...(profile.preferredLanguages ?? []),
  ...others,
];

/** A link to choose a password, or to sign in without one. With no workspace named, each account gets its own. */
export async function requestLink(
  kind: 'reset' | 'magic',
  { whither, journey }: Entrance,
  fields: unknown,
  browser: Browser,
): Promise<Errand> {
  const { email } = parseWith(addressSchema, fields);
  await allowMail(email, browser.address);
  return async () => {
    for (const { workspace, userId } of await lookUpAccounts(email, whither.workspace, MAX_ACCOUNTS)) {
      const user = await inWorkspace(workspace.id, (transaction) => findUser(transaction, userId));
      if (user.email !== email || (kind === 'magic' && !(await policyOf(workspace.id)).magicLinks)) continue;
      await quietly(workspace.id, email, () =>
        mailLink(workspace, { kind, email, userId, journey }, localesOf(user, browser.locales), browser.site),
      );
    }
  };
}

/** For someone who is signed in, or on the way. */
export async function requestVerification(
  workspace: WorkspaceSummary,
  user: UserRow,
  browser: Browser,
  next?: string,
): Promise<void> {
  const { id: userId, email } = user;
  if (!email) throw new Refusal('conflict', say('problem.start-again'));
  await allowMail(email, browser.address);
  const link = { kind: 'verify', email, userId, journey: { next }, browser: digest(browser.secret) } as const;
  await mailLink(workspace, link, localesOf(user, browser.locales), browser.site);
}

/** No account is made until the link is opened. Someone who has one is told so by mail, and only there. */
export async function requestRegistration(
  entrance: Entrance,
  fields: Record<string, unknown>,
  browser: Browser,
): Promise<Errand> {
  const { application, policy, journey, whither } = entrance;
  const workspace = workspaceOf(entrance);
  if (!application?.active || !application.settings.selfRegistration.enabled)
    throw new Refusal('forbidden', say('problem.registration-closed'));
  const { email } = parseWith(addressSchema, fields);
  const answers = readAnswers(application.settings.selfRegistration, fields);
  const passwordHash = await hashNewPassword(policy, fields.password);
  await allowMail(email, browser.address);
  return () =>
    quietly(workspace.id, email, async () => {
      const known = await inWorkspace(workspace.id, (transaction) => selectUserByLogin(transaction, email));
      const url =
        originFor(workspace.slug, browser.site) + pathTo('/login', { ...whither, login_hint: email });
      const link = {
        kind: 'register',
        email,
        journey,
        passwordHash,
        browser: digest(browser.secret),
        ...answers,
      } as const;
      return known
        ? sendBrandedMail(workspace, {
            kind: 'known',
            to: email,
            url,
            locales: localesOf(known, browser.locales),
          })
        : mailLink(workspace, link, browser.locales, browser.site);
    });
}
