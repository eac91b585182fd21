import { Refusal } from '@/lib/base/errors';
import { newId } from '@/lib/base/ids';
import { DEFAULT_ACCENT } from '@/lib/definition/schema/theme';
import { escapeHtml } from '@/lib/format/escape-html';
import { config } from '@/lib/server/platform/config';
import { installationTransport } from './installation-transport';
import { oneLine } from './mail';

/** An invitation, a password reset or the like: a few sentences and a link that gives access. */
export interface AccountMail {
  to: string;
  subject: string;
  paragraphs: string[];
  link: { label: string; url: string };
  look?: { name: string; locale: string; color?: string; logoUrl?: string };
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[?::1\]?)$/;

/** Behind a proxy the server listens on loopback too, but its public address is another. */
function isLoopbackOnly(): boolean {
  const { host, url, trustedProxies } = config();
  return LOOPBACK.test(host) && LOOPBACK.test(new URL(url).hostname) && trustedProxies === 0;
}

export function requireAccountMail(): void {
  if (installationTransport() || isLoopbackOnly()) return;
  throw new Refusal(
    'invalid-settings',
    'This installation cannot send mail. Its operator must set SHEETWRIGHT_SMTP_URL or SHEETWRIGHT_RESEND_KEY.',
  );
}

function toHtml(paragraphs: string[], { link, look }: AccountMail): string {
  const anchor = `<a href="${escapeHtml(link.url)}">${escapeHtml(link.label)}</a>`;
  const body = [...paragraphs.map(escapeHtml), anchor].map((part) => `<p>${part}</p>`).join('\n');
  if (!look) return body;
  const name = escapeHtml(look.name);
  const heading = look.logoUrl
    ? `<img src="${escapeHtml(look.logoUrl)}" alt="${name}" height="40">`
    : `<b>${name}</b>`;
  const style = `max-width:32rem;padding:16px 0;border-top:4px solid ${look.color ?? DEFAULT_ACCENT};font:16px/1.5 system-ui,sans-serif`;
  return `<div lang="${escapeHtml(look.locale)}" style="${escapeHtml(style)}">\n<p>${heading}</p>\n${body}\n</div>`;
}

/** It is never stored: whoever could read it in an outbox could take over the account. */
export async function sendAccountMail(mail: AccountMail): Promise<'sent' | 'printed'> {
  requireAccountMail();
  const { to, subject, link, look } = mail;
  const paragraphs = mail.paragraphs.map(oneLine);
  const text = [...paragraphs, `${oneLine(link.label)}: ${link.url}`].join('\n\n');
  const transport = installationTransport();
  if (!transport) {
    process.stderr.write(`\nMail for ${to}: ${oneLine(subject)}\n\n${text}\n\n`);
    return 'printed';
  }
  await transport({
    id: newId(),
    senderName: look?.name,
    to: [to],
    subject,
    text,
    html: toHtml(paragraphs, mail),
  });
  return 'sent';
}
