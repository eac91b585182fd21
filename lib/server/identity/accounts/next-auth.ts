import NextAuth, { CredentialsSignin, type NextAuthConfig, type User } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { z } from 'zod';
import { isDatabaseUnavailable } from '@/db/unavailable';
import { isRefusal } from '@/lib/base/errors';
import { currentSite } from '@/lib/server/identity/domains/current-site';
import { type Site, serves, siteOf } from '@/lib/server/identity/domains/site';
import { admit } from '@/lib/server/identity/sign-in/admit';
import { deviceOf } from '@/lib/server/identity/sign-in/proof';
import { provePassword } from '@/lib/server/identity/sign-in/prove-password';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';
import { decrypt, encrypt, keysFor } from '@/lib/server/platform/secrets';
import {
  endSession,
  findMember,
  type Member,
  SESSION_SECONDS,
  type SessionKey,
  startSession,
} from './sessions';

declare module 'next-auth' {
  interface User {
    sessionKey?: SessionKey;
  }
  interface Session {
    member?: Member;
    /** The session could not be looked up, for this reason. It has not ended. */
    unavailable?: string;
  }
}

const TICKET = 'session ticket';

const credentialsSchema = z.object({
  email: z.string().catch(''),
  password: z.string().catch(''),
  workspace: z.string().catch(''),
});

const tokenSchema = z.object({
  sessionKey: z.object({ workspaceId: z.uuid(), sessionId: z.uuid() }),
  /** The custom domain that the cookie was set at. Whoever comes to own that name can use it nowhere else. */
  domain: z.string().optional(),
});

/** For a program that posts to next-auth's own route. It can take no further step, such as a second factor. */
async function authorizePassword(fields: unknown, { headers }: Request): Promise<User | null> {
  const device = deviceOf(headers);
  const site = await siteOf(headers);
  const credentials = credentialsSchema.parse(fields);
  credentials.workspace ||= site.workspace?.slug ?? '';
  if (!serves(site, credentials.workspace.toLowerCase())) return null;
  const [account, another] = await provePassword(credentials, device.address).catch((error) => {
    if (!isRefusal(error)) throw error;
    return [];
  });
  if (!account || another) return null;
  const { userId, workspace } = account;
  const { obstacle } = await admit({ workspaceId: workspace.id, userId, method: 'PASSWORD' }, device);
  return obstacle ? null : { id: userId, sessionKey: await startSession(workspace.id, userId, device) };
}

async function authorizeTicket({ ticket }: { ticket?: unknown }): Promise<User | null> {
  const opened = await decrypt(String(ticket), TICKET).catch(() => undefined);
  return opened ? tokenSchema.parse(JSON.parse(opened)) : null;
}

const domainOf = (site: Site): string | undefined => site.workspace && new URL(site.origin).hostname;

async function memberOf(token: unknown): Promise<Member | undefined> {
  const site = await currentSite();
  const held = tokenSchema.safeParse(token).data;
  const found = held && held.domain === domainOf(site) ? await findMember(held.sessionKey) : undefined;
  return found && serves(site, found.workspace.slug) ? found : undefined;
}

function configure(): NextAuthConfig {
  // The `jwt` callback has to look the session up, and `session` runs next in the same request.
  let member: Member | undefined;
  let unavailable: string | undefined;
  return {
    secret: keysFor('session cookie'),
    trustHost: true,
    useSecureCookies: config().url.startsWith('https:'),
    session: { strategy: 'jwt', maxAge: SESSION_SECONDS },
    pages: { signIn: '/login', error: '/login' },
    providers: [
      Credentials({ credentials: { email: {}, password: {}, workspace: {} }, authorize: authorizePassword }),
      Credentials({ id: 'ticket', credentials: { ticket: {} }, authorize: authorizeTicket }),
    ],
    callbacks: {
      async jwt({ token, user }) {
        if (user) return { sessionKey: user.sessionKey, domain: domainOf(await currentSite()) };
        member = undefined;
        try {
          member = await memberOf(token);
          return member ? token : null;
        } catch (error) {
          // next-auth would take any error for a bad cookie, and sign its holder out.
          if (!isDatabaseUnavailable(error)) throw error;
          unavailable = error.message;
          return token;
        }
      },
      async redirect({ url }) {
        const { origin } = await currentSite();
        const wanted = URL.parse(url, origin);
        return wanted?.origin === origin ? wanted.href : origin;
      },
      session: ({ session }) => ({
        expires: session.expires,
        user: member && { email: member.email },
        member,
        unavailable,
      }),
    },
    events: {
      async signOut(message) {
        const sessionKey = 'token' in message && tokenSchema.safeParse(message.token).data?.sessionKey;
        if (sessionKey) await endSession(sessionKey);
      },
    },
    logger: {
      error(error) {
        if (!(error instanceof CredentialsSignin)) log().warn({ error }, 'session error');
      },
    },
  };
}

const nextAuth = NextAuth(configure);

export const { handlers, auth, signOut } = nextAuth;

/** The ticket goes from here to next-auth within the process, and never reaches a browser. */
export async function setSessionCookie(sessionKey: SessionKey): Promise<void> {
  const ticket = await encrypt(JSON.stringify({ sessionKey }), TICKET);
  await nextAuth.signIn('ticket', { ticket, redirect: false, redirectTo: '/console' });
}
