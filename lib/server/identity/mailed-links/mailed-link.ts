import { z } from 'zod';
import type { WorkspaceSummary } from '@/db/lookups';
import { dataSchema, profileSchema } from '@/lib/base/identity/user';
import { say } from '@/lib/base/texts/bundles';
import { withinMailShare } from '@/lib/server/access/mail-share';
import { spend } from '@/lib/server/access/rate-limits';
import { originFor, type Site } from '@/lib/server/identity/domains/site';
import { brandOf } from '@/lib/server/identity/settings/brand';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import { journeySchema } from '@/lib/server/identity/sign-in/entrance';
import { inSeconds, SIGN_IN_SECONDS, type States, statesOf } from '@/lib/server/identity/states';
import { config } from '@/lib/server/platform/config';
import { requireAccountMail, sendAccountMail } from '@/lib/server/platform/mail/send-account-mail';
import { linkToken } from '@/lib/server/platform/secrets';
import { toRefusal } from '@/lib/server/platform/to-refusal';

const base = z.object({
  email: z.string(),
  journey: journeySchema,
  /** A hash of the secret of the browser that asked for it. */
  browser: z.string().optional(),
});

const linkSchema = z.discriminatedUnion('kind', [
  base.extend({ kind: z.enum(['reset', 'magic', 'verify', 'change-email']), userId: z.string() }),
  base.extend({
    kind: z.literal('register'),
    passwordHash: z.string(),
    profile: profileSchema.partial(),
    data: dataSchema,
  }),
  base.extend({ kind: z.literal('provider') }),
]);

export type MailedLink = z.output<typeof linkSchema>;

/** The mails say these in words. */
const lifetimes: Record<MailedLink['kind'], number> = {
  reset: 3600,
  magic: SIGN_IN_SECONDS,
  provider: SIGN_IN_SECONDS,
  verify: 86_400,
  'change-email': 86_400,
  register: 86_400,
};

export const mailedLinks = (workspaceId: string): States<MailedLink> =>
  statesOf(workspaceId, 'link', linkSchema);

export async function storeLink(workspaceId: string, link: MailedLink): Promise<string> {
  const token = linkToken();
  const userId = 'userId' in link ? link.userId : undefined;
  await mailedLinks(workspaceId).put(token, link, { expiresAt: inSeconds(lifetimes[link.kind]), userId });
  return token;
}

/** It leads back to the site where it was asked for, which has the browser's cookies. */
export const linkUrl = (workspaceSlug: string, token: string, site?: Site): string =>
  `${originFor(workspaceSlug, site)}/login/link/${workspaceSlug}/${token}`;

/** In the workspace's look and wording. `locales` are the reader's, the most wanted first. */
export async function sendBrandedMail(
  workspace: WorkspaceSummary,
  mail: { kind: MailedLink['kind'] | 'known' | 'invitation'; to: string; url: string; locales: string[] },
): Promise<'sent' | 'printed'> {
  const { t, color, logoPath } = await brandOf(workspace, mail.locales);
  const values = { workspace: workspace.name, email: mail.to };
  return withinMailShare(workspace.id, () =>
    sendAccountMail({
      to: mail.to,
      subject: t(`mail.${mail.kind}.subject`, values),
      paragraphs: [t(`mail.${mail.kind}.body`, values), t('mail.unexpected')],
      link: { label: t(`mail.${mail.kind}.button`), url: mail.url },
      look: { name: workspace.name, locale: t.locale, color, logoUrl: logoPath && config().url + logoPath },
    }),
  );
}

export async function mailLink(
  workspace: WorkspaceSummary,
  link: MailedLink,
  locales: string[],
  site?: Site,
): Promise<'sent' | 'printed'> {
  const url = linkUrl(workspace.slug, await storeLink(workspace.id, link), site);
  return sendBrandedMail(workspace, { kind: link.kind, to: link.email, url, locales });
}

/** Work to do after the answer has gone out, so that neither its time nor its failure tells who has an account. */
export type Errand = () => Promise<void>;

export async function quietly(workspaceId: string, to: string, send: () => Promise<unknown>): Promise<void> {
  try {
    await send();
  } catch (error) {
    const message = `A mail to ${to} was not sent. ${toRefusal(error).message}`;
    await logEvents(workspaceId, { level: 'error', source: 'Account mail', message });
  }
}

/** The same for every address, with an account or without. */
export async function allowMail(email: string, address: string): Promise<void> {
  requireAccountMail();
  const { linksPerAddressPerHour, linksPerMailboxPerHour } = config().limits;
  const allowances = [
    { key: ['links from', address], limit: linksPerAddressPerHour, windowSeconds: 3600 },
    { key: ['links to', email.replace(/\+[^@]*/, '')], limit: linksPerMailboxPerHour, windowSeconds: 3600 },
  ];
  await spend(allowances, say('problem.too-many-mails'));
}
