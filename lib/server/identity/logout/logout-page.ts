import { z } from 'zod';
import type { WorkspaceSummary } from '@/db/lookups';
import { escapeHtml } from '@/lib/format/escape-html';
import { brandOf } from '@/lib/server/identity/settings/brand';
import { plainPage } from '@/lib/server/platform/http/plain-page';
import { seeOther } from '@/lib/server/platform/http/route';
import type { Visit } from './visit';

export const logoutSchema = z.object({
  frames: z.array(z.string()),
  /** With fields, it is posted to. */
  destination: z.object({ url: z.string(), fields: z.record(z.string(), z.string()).optional() }),
});

export type Logout = z.output<typeof logoutSchema>;

export type Destination = Logout['destination'];

/** The sandbox keeps an application from taking the whole window elsewhere before the others have been told. */
const frameOf = (url: string): string =>
  `<iframe hidden sandbox="allow-scripts allow-same-origin allow-forms" src="${escapeHtml(url)}"></iframe>`;

function wayOn({ url, fields }: Destination, label: string): string {
  if (!fields) return `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>`;
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${escapeHtml(name)}" value="${escapeHtml(value)}">`,
  );
  return `<form method="post" action="${escapeHtml(url)}">${inputs.join('')}<button>${escapeHtml(label)}</button></form>`;
}

/** Front-channel logout: the browser loads each address in a hidden frame, and then goes on. */
export async function logoutPage(
  { browser }: Visit,
  workspace: WorkspaceSummary,
  { frames, destination }: Logout,
): Promise<Response> {
  if (frames.length === 0 && !destination.fields)
    return seeOther(URL.parse(destination.url)?.href ?? destination.url);
  const { t } = await brandOf(workspace, browser.locales);
  const script = '<script src="/finish-logout.js"></script>';
  return plainPage({
    title: t('sign-in.onward'),
    locale: t.locale,
    html: [wayOn(destination, t('button.continue')), ...frames.map(frameOf), script].join('\n'),
    // An address may redirect anywhere, and the policy binds every step.
    policy: { 'frame-src': 'http: https:' },
  });
}
