import { createLocalJWKSet, decodeJwt, type JWTPayload, jwtVerify } from 'jose';
import pointer from 'jsonpointer';
import { z } from 'zod';
import type { OAuthConnection } from '@/lib/base/identity/provider';
import { failure, NOT_THIS_BROWSER } from '@/lib/server/identity/federation/failure';
import { forApplication } from '@/lib/server/identity/federation/for-application';
import { type Identity, type Trip, tripSchema } from '@/lib/server/identity/federation/identity';
import { type Provider, urlOf } from '@/lib/server/identity/federation/provider';
import { type States, statesOf } from '@/lib/server/identity/states';
import { seeOther } from '@/lib/server/platform/http/route';
import { type Endpoints, endpointsOf, fetchDocument } from './endpoints';
import { describeError } from './explain';
import { type Client, requestTo, runNextAuth } from './run-next-auth';

const keysSchema = z.object({ keys: z.array(z.looseObject({ kty: z.string() })) });

/** next-auth keeps the state, the nonce and the PKCE verifier in cookies. We hold them for it, by the state. */
const begunSchema = z.object({ trip: tripSchema, cookie: z.string() });

type Begun = z.output<typeof begunSchema>;

const begunAt = ({ workspaceId, id }: Provider): States<Begun> =>
  statesOf(workspaceId, `oauth ${id}`, begunSchema);

export async function clientOf(
  provider: Provider,
  connection: OAuthConnection,
  { applicationId }: Trip,
): Promise<Client> {
  const offer = forApplication(provider, applicationId);
  return { provider, connection, offer, endpoints: await endpointsOf(connection) };
}

export async function beginOAuth(
  provider: Provider,
  connection: OAuthConnection,
  trip: Trip,
  loginHint?: string,
): Promise<Response> {
  const url = new URL(urlOf(provider, 'signin'));
  if (loginHint) url.searchParams.set('login_hint', loginHint);
  const { headers } = (await runNextAuth(await clientOf(provider, connection, trip), requestTo(url, 'POST')))
    .response;
  const location = new URL(headers.get('location') ?? '');
  const cookie = headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  await begunAt(provider).put(location.searchParams.get('state') ?? '', { trip, cookie });
  return seeOther(location.href);
}

export async function takeOAuthTrip(provider: Provider, answer: URLSearchParams): Promise<Begun> {
  const begun = await begunAt(provider).take(answer.get('state') ?? '');
  if (!begun) throw failure(`The state that came back is not one that was sent. ${NOT_THIS_BROWSER}`);
  return begun;
}

/** next-auth has checked its claims, but leaves the signature to TLS. */
async function readIdToken(token: string, { jwksUrl }: Endpoints): Promise<JWTPayload> {
  if (!jwksUrl) return decodeJwt(token);
  const keys = createLocalJWKSet(await fetchDocument(jwksUrl, 'a set of keys', keysSchema));
  const { payload } = await jwtVerify(token, keys, { clockTolerance: 30 }).catch((cause) => {
    throw failure(`The ID token is not signed by any key at ${jwksUrl}.`, cause);
  });
  return payload;
}

function subjectOf(connection: OAuthConnection, claims: Record<string, unknown>): string {
  const pointers =
    connection.protocol === 'oidc'
      ? ['/sub']
      : connection.identifier
        ? [connection.identifier]
        : ['/sub', '/id'];
  const value: unknown = pointers
    .map((path) => pointer.get(claims, path))
    .find((found) => found !== undefined);
  // A larger number has been rounded, and could stand for several people.
  if ((typeof value === 'string' && value !== '') || Number.isSafeInteger(value)) return String(value);
  throw failure(
    `The profile has no usable identifier at ${pointers.join(' or ')}. It has: ${Object.keys(claims).join(', ')}. Set the identifier attribute to the one that never changes.`,
  );
}

export async function finishOAuth(
  provider: Provider,
  connection: OAuthConnection,
  { trip, cookie }: Begun,
  answer: URLSearchParams,
): Promise<Identity> {
  const client = await clientOf(provider, connection, trip);
  const url = new URL(`${urlOf(provider, 'callback')}?${answer}`);
  const error = describeError(Object.fromEntries(url.searchParams));
  if (error) throw failure(`The provider answered ${error}`);
  // Each provider has a redirect address of its own, which keeps them apart where the issuer is not known.
  if (!client.endpoints.issuer) url.searchParams.delete('iss');
  const { granted } = await runNextAuth(client, requestTo(url, 'GET', cookie));
  if (!granted) throw failure('The provider sent no profile. Check the userinfo endpoint.');
  return identityOf(client, granted.account, granted.profile);
}

/** The ID token's claims must have been checked. */
export async function identityOf(
  client: Client,
  { access_token, id_token, refresh_token }: Partial<Record<`${'access' | 'id' | 'refresh'}_token`, string>>,
  profile: Record<string, unknown>,
): Promise<Identity> {
  const idToken = id_token ? await readIdToken(id_token, client.endpoints) : undefined;
  const claims: Record<string, unknown> = { ...idToken, ...profile };
  // What the ID token says of one address says nothing of another.
  if (idToken?.email !== undefined && idToken.email !== claims.email)
    claims.email_verified = profile.email_verified;
  return {
    subject: subjectOf(client.connection, claims),
    claims,
    refreshToken: refresh_token,
    lambdaArguments: [claims, idToken ?? null, { access_token, id_token }],
  };
}
