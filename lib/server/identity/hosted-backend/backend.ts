import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { requireOrigin } from '@/lib/server/identity/oauth/admit-origin';
import { type Client, findClient } from '@/lib/server/identity/oauth/exchange';
import { redeem, type Tokens } from '@/lib/server/identity/oauth/redeem';
import { userinfoOf } from '@/lib/server/identity/oauth/token-endpoints';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import { grantOfRefreshToken, revokeByToken } from '@/lib/server/identity/tokens/grants';
import { redeemRefreshToken } from '@/lib/server/identity/tokens/refresh';
import { revokeGrants } from '@/lib/server/identity/tokens/store-grant';
import { holderIfValid, readUserToken } from '@/lib/server/identity/tokens/user-token';
import { readBearer, readCookie, readQuery } from '@/lib/server/platform/http/read-request';
import { json } from '@/lib/server/platform/http/route';
import { decrypt, digest, encrypt, randomSecret } from '@/lib/server/platform/secrets';
import { ACCESS_COOKIE, cookieLine, REFRESH_COOKIE, tokenCookies, VERIFIER_COOKIE } from './cookies';

// The server side that FusionAuth's browser SDKs expect. It is an OAuth client of ours, on the page's behalf.

const PURPOSE = 'hosted backend state';
/** Long enough to register and open the mail. */
const VERIFIER_SECONDS = 86_400;

const stateSchema = z.object({ clientId: z.string(), home: z.string(), state: z.string().optional() });

export type Step = (request: Request, clientId: string | undefined) => Promise<Response>;

function answer(status: number, cookies: string[], location?: string): Response {
  const headers = new Headers({ 'cache-control': 'no-store', ...(location && { location }) });
  for (const line of cookies) headers.append('set-cookie', line);
  return new Response(null, { status, headers });
}

const cookiesFor = ({ origin, application }: Client, tokens: Tokens): string[] =>
  tokenCookies(origin, tokens, application.settings.oauth.refreshTokenMinutes * 60);

async function requireClient(clientId: string | undefined, { headers }: Request): Promise<Client> {
  const client = await findClient(clientId, headers);
  if (!client) throw new Refusal('bad-request', 'No application that is turned on has this client_id.');
  return client;
}

const begin =
  (endpoint: string): Step =>
  async (request, clientId) => {
    const { application, origin } = await requireClient(clientId, request);
    const { redirectUrls } = application.settings.oauth;
    const {
      redirect_uri: home = redirectUrls[0],
      state,
      scope = 'openid offline_access',
      ...more
    } = readQuery(request);
    if (home === undefined || !redirectUrls.includes(home))
      throw new Refusal(
        'bad-request',
        "The redirect_uri is not exactly one of the application's redirect addresses.",
      );
    const verifier = randomSecret();
    const query = {
      ...more,
      scope,
      client_id: application.id,
      redirect_uri: `${origin}/app/callback`,
      response_type: 'code',
      response_mode: undefined,
      code_challenge: digest(verifier),
      code_challenge_method: 'S256',
      state: await encrypt(JSON.stringify({ clientId: application.id, home, state }), PURPOSE),
    };
    return answer(
      302,
      [cookieLine(origin, VERIFIER_COOKIE, verifier, { seconds: VERIFIER_SECONDS, hostOnly: true })],
      pathTo(endpoint, query),
    );
  };

const callback: Step = async (request) => {
  const { state: sealed = '', code = '', error, error_description, userState } = readQuery(request);
  const opened = await decrypt(sealed, PURPOSE).catch((cause) => {
    throw new Refusal('bad-request', 'This sign-in did not begin at /app/login. Start again there.', {
      cause,
    });
  });
  const { clientId, home, state } = stateSchema.parse(JSON.parse(opened));
  const client = await requireClient(clientId, request);
  const fields = new URLSearchParams({
    grant_type: 'authorization_code',
    code,
    client_id: clientId,
    redirect_uri: `${client.origin}/app/callback`,
    // Never empty, or a code that was asked for without a challenge would pass.
    code_verifier: readCookie(request, VERIFIER_COOKIE) ?? randomSecret(),
  });
  const tokens = error ? undefined : await redeem(client, { fields });
  const isIssued = tokens !== undefined && !(tokens instanceof Response);
  const failure = {
    error: error ?? 'invalid_grant',
    error_description: error_description ?? 'Sign in again, in one browser.',
  };
  const back = new URL(home);
  for (const [name, value] of Object.entries({ state, ...(isIssued ? { userState } : failure) }))
    if (value) back.searchParams.set(name, value);
  const spent = cookieLine(client.origin, VERIFIER_COOKIE, '', { seconds: 0, hostOnly: true });
  return answer(302, isIssued ? [spent, ...cookiesFor(client, tokens)] : [], back.href);
};

const me: Step = async (request) => {
  const holder = await readUserToken(
    readBearer(request) ?? readCookie(request, ACCESS_COOKIE) ?? '',
    request.headers,
  );
  await requireOrigin(request, holder.application);
  return json(userinfoOf(holder));
};

const refresh: Step = async (request, clientId) => {
  const token = readCookie(request, REFRESH_COOKIE) ?? '';
  const grant = await grantOfRefreshToken(token);
  // Any other client's token may need that client's secret.
  const owner = grant?.metaData?.hostedBackend
    ? await findClient(grant.applicationId, request.headers)
    : undefined;
  await requireOrigin(request, (owner ?? (await findClient(clientId, request.headers)))?.application);
  if (!owner || (clientId ?? owner.application.id) !== owner.application.id)
    throw new Refusal('bad-request', 'This browser has no refresh token of this application. Sign in again.');
  const tokens = await redeemRefreshToken(owner, token, readCookie(request, ACCESS_COOKIE)).catch((error) => {
    throw isRefusal(error) && error.code === 'unauthenticated'
      ? new Refusal('bad-request', error.message)
      : error;
  });
  return answer(200, cookiesFor(owner, tokens));
};

const logout: Step = async (request, clientId) => {
  const { application, origin } = await requireClient(clientId, request);
  await revokeByToken(readCookie(request, REFRESH_COOKIE) ?? '');
  const holder = await holderIfValid(readCookie(request, ACCESS_COOKIE) ?? '', request.headers);
  if (holder)
    await inWorkspace(holder.grant.workspaceId, (transaction) =>
      revokeGrants(transaction, holder.actor, { id: holder.grant.id }),
    );
  const { post_logout_redirect_uri, redirect_uri, state } = readQuery(request);
  const query = {
    client_id: application.id,
    post_logout_redirect_uri: post_logout_redirect_uri ?? redirect_uri,
    state,
  };
  return answer(302, tokenCookies(origin), pathTo('/oauth2/logout', query));
};

const steps = new Map<string, Step>([
  ['GET login', begin('/oauth2/authorize')],
  ['GET register', begin('/oauth2/register')],
  ['GET callback', callback],
  ['GET me', me],
  ['POST refresh', refresh],
  ['GET logout', logout],
]);

/** The client id may be in the path or in the query. */
export function answerBackend(request: Request, [name, clientId]: string[]): Promise<Response> {
  const step = steps.get(`${request.method} ${name}`);
  if (!step) throw new Refusal('not-found', 'The hosted backend has no such route.');
  return step(request, (clientId ?? readQuery(request).client_id)?.toLowerCase());
}
