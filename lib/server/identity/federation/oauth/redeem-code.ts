import { decodeJwt, type JWTPayload } from 'jose';
import { z } from 'zod';
import { failure } from '@/lib/server/identity/federation/failure';
import type { Identity } from '@/lib/server/identity/federation/identity';
import { outboundFetch } from '@/lib/server/platform/outbound-http/outbound-fetch';
import { requireAccepted } from './explain';
import { identityOf } from './oauth';
import type { Client } from './run-next-auth';

const CLOCK_TOLERANCE_SECONDS = 30;

/** What a customer's own sign-in page got back from the provider, and what it had sent there. */
export const codeSchema = z.object({
  code: z.string('Fill this in.').min(1).max(10_000),
  redirect_uri: z.string('Fill this in.').min(1).max(2000),
  code_verifier: z.string().max(200).optional(),
  nonce: z.string().max(500).optional(),
});

export type Code = z.output<typeof codeSchema>;

const tokensSchema = z.object({
  access_token: z.string(),
  id_token: z.string().optional(),
  refresh_token: z.string().optional(),
});

type Tokens = z.output<typeof tokensSchema>;

async function requestTokens({ connection, offer, endpoints }: Client, given: Code): Promise<Tokens> {
  const { code, redirect_uri, code_verifier } = given;
  const body = new URLSearchParams({ grant_type: 'authorization_code', code, redirect_uri });
  const headers: Record<string, string> = { accept: 'application/json' };
  if (code_verifier) body.set('code_verifier', code_verifier);
  if (offer.clientSecret && connection.clientAuthentication === 'client_secret_basic') {
    headers.authorization = `Basic ${btoa([offer.clientId, offer.clientSecret].map(encodeURIComponent).join(':'))}`;
  } else {
    body.set('client_id', offer.clientId);
    if (offer.clientSecret) body.set('client_secret', offer.clientSecret);
  }
  const answer = await outboundFetch(endpoints.tokenUrl, { method: 'POST', headers, body });
  const tokens = tokensSchema.safeParse(await (await requireAccepted(answer, 'token')).json()).data;
  if (!tokens) throw failure('The token endpoint sent no access token. Check its address.');
  // With no issuer to hold it against, an ID token proves nothing.
  return endpoints.issuer ? tokens : { ...tokens, id_token: undefined };
}

function claimsOf(idToken: string | undefined): JWTPayload {
  try {
    return decodeJwt(idToken ?? '');
  } catch (cause) {
    throw failure('The provider sent no ID token. Have the sign-in page ask for the scope openid.', cause);
  }
}

function checkClaims(claims: JWTPayload, { offer, endpoints }: Client, { nonce }: Code): void {
  const { iss, aud, azp = offer.clientId, exp = 0 } = claims;
  if (iss !== endpoints.issuer)
    throw failure(`The ID token names the issuer ${iss}, not ${endpoints.issuer}.`);
  if (![aud].flat().includes(offer.clientId) || azp !== offer.clientId)
    throw failure('The ID token was made for another client. Check the client id.');
  if (!(exp > Date.now() / 1000 - CLOCK_TOLERANCE_SECONDS))
    throw failure("The ID token has expired. Check both servers' clocks.");
  if (nonce !== undefined && claims.nonce !== nonce)
    throw failure('The ID token has the wrong nonce, so it was not made for this sign-in.');
}

async function requestProfile(url: string, { access_token }: Tokens): Promise<Record<string, unknown>> {
  const headers = { accept: 'application/json', authorization: `Bearer ${access_token}` };
  const answer = await requireAccepted(await outboundFetch(url, { headers }), 'userinfo');
  return z
    .looseObject({})
    .catch({})
    .parse(await answer.json());
}

/** next-auth can finish only a sign-in that it began, at our own redirect address. */
export async function redeemCode(client: Client, code: Code): Promise<Identity> {
  const { issuer, userinfoUrl } = client.endpoints;
  const tokens = await requestTokens(client, code);
  const claims = issuer ? claimsOf(tokens.id_token) : undefined;
  if (claims) checkClaims(claims, client, code);
  const profile = userinfoUrl ? await requestProfile(userinfoUrl, tokens) : { ...claims };
  if (claims && profile.sub !== claims.sub)
    throw failure('The userinfo endpoint and the ID token do not name the same person.');
  return identityOf(client, tokens, profile);
}
