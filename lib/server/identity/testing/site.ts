import { TOTP } from 'otpauth';
import { afterAll, beforeAll } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { lookUpWorkspace } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import { hashPassword } from '@/lib/server/identity/accounts/passwords';
import { findMember } from '@/lib/server/identity/accounts/sessions';
import { followLink } from '@/lib/server/identity/mailed-links/open-link';
import { requestLink } from '@/lib/server/identity/mailed-links/request-link';
import { listEvents } from '@/lib/server/identity/settings/event-log';
import { entranceOf } from '@/lib/server/identity/sign-in/entrance';
import { readWaiting, takeStep } from '@/lib/server/identity/sign-in/steps';
import { signInWithPassword } from '@/lib/server/identity/sign-in/with-password';
import { selectUserByLogin } from '@/lib/server/identity/users/find-user';
import { insertUser } from '@/lib/server/identity/users/store-user';
import { describeUser } from '@/lib/server/identity/users/user-resource';
import { overrideSettings } from '@/lib/server/platform/config';
import { startSmtpServer } from '@/lib/server/platform/mail/testing/smtp-server';

export const password = 'correct horse battery';
export const newAddress = (domain = 'example.com') => `${crypto.randomUUID()}@${domain}`;
export const newBrowser = (locales = []) => ({
  address: crypto.randomUUID(),
  userAgent: '',
  secret: crypto.randomUUID(),
  locales,
});

/** `ahead` periods from now, since no code works twice. */
export const codeFor = (secret, ahead = 0) =>
  new TOTP({ secret }).generate({ timestamp: Date.now() + ahead * 30_000 });

/** The installation's mail, for one test file. */
export function catchMail() {
  let smtp: Awaited<ReturnType<typeof startSmtpServer>>;
  beforeAll(async () => {
    smtp = await startSmtpServer();
    overrideSettings({ SHEETWRIGHT_SMTP_URL: `smtp://127.0.0.1:${smtp.port}` });
  });
  afterAll(() => smtp.close());
  const to = (email) => smtp.inbox.filter(({ recipients }) => recipients.includes(email));
  return { to, token: (email) => /swl_[\w-]+/.exec(to(email).at(-1).text)[0] };
}

/** A workspace, and what a visitor can do at its hosted pages. */
export async function newSite() {
  const tenant = await newTenant();
  const workspace = await lookUpWorkspace(tenant.slug);
  const passwordHash = await hashPassword(password);
  const entrance = (query = {}) => entranceOf({ workspace: tenant.slug, ...query });

  /** Who is signed in, or else the step or the notice that the browser was led to. */
  async function outcomeOf(onward, browser) {
    if (onward.session) return (await findMember(onward.session)).email;
    if (onward.path.startsWith('/login/continue')) return (await readWaiting(workspace.id, browser)).step;
    return new URL(onward.path, 'http://localhost').searchParams.get('notice') ?? onward.path;
  }

  const signIn = async (email, { typed = password, browser = newBrowser(), ...query } = {}) =>
    signInWithPassword(await entrance(query), { email, password: typed }, browser);

  return {
    ...tenant,
    workspace,
    entrance,
    outcomeOf,
    addUser: (values = {}) =>
      inWorkspace(workspace.id, (transaction) =>
        insertUser(transaction, { email: newAddress(), passwordHash, role: 'limited', ...values }),
      ),
    user: (loginId) =>
      inWorkspace(workspace.id, async (transaction) => {
        const row = await selectUserByLogin(transaction, loginId);
        return row && describeUser(transaction, row);
      }),
    member: async (email) => findMember((await signIn(email)).session),
    signIn: async (email, { browser = newBrowser(), ...more } = {}) =>
      outcomeOf(await signIn(email, { browser, ...more }), browser),
    step: async (fields, browser) => outcomeOf(await takeStep(workspace, fields, browser), browser),
    follow: async (token, { typed = undefined, browser = newBrowser() } = {}) =>
      outcomeOf(await followLink(workspace, token, typed, browser), browser),
    ask: async (kind, email) => (await requestLink(kind, await entrance(), { email }, newBrowser()))(),
    log: async () =>
      (await listEvents(tenant.admin)).events.map(({ level, message }) => `${level}: ${message}`),
  };
}
