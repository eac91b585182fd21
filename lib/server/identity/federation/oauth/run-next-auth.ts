import { skipCSRFCheck } from '@auth/core';
import { NextRequest } from 'next/server';
import NextAuth, { type Account, customFetch, type Profile } from 'next-auth';
import type { OAuthConfig } from 'next-auth/providers';
import { z } from 'zod';
import type { OAuthConnection } from '@/lib/base/identity/provider';
import type { Offer } from '@/lib/server/identity/federation/for-application';
import { basePathOf, type Provider } from '@/lib/server/identity/federation/provider';
import { config } from '@/lib/server/platform/config';
import { outboundFetch } from '@/lib/server/platform/outbound-http/outbound-fetch';
import { keysFor } from '@/lib/server/platform/secrets';
import type { Endpoints } from './endpoints';
import { explainOAuthError, requireAccepted } from './explain';

export interface Client {
  provider: Provider;
  connection: OAuthConnection;
  offer: Offer;
  endpoints: Endpoints;
}

export interface Exchange {
  response: Response;
  granted?: { account: Account; profile: Profile };
}

const guardedFetch: typeof fetch = async (address, options) => {
  const request = new Request(address, options);
  const { method, url } = request;
  const body = method === 'GET' ? undefined : await request.text();
  const answer = await outboundFetch(url, { method, body, headers: Object.fromEntries(request.headers) });
  return requireAccepted(answer, method === 'GET' ? 'userinfo' : 'token');
};

/** With no issuer to hold it against, an ID token proves nothing, and next-auth would refuse it. */
async function withoutIdToken(response: Response): Promise<Response> {
  const { id_token: _unchecked, ...tokens } = z.looseObject({}).parse(await response.json());
  return Response.json({ token_type: 'bearer', ...tokens });
}

function scopeOf({ connection, offer }: Client): string {
  if (connection.protocol === 'oauth2') return offer.scope;
  return [...new Set(['openid', ...(offer.scope || 'profile email').split(/\s+/)])].join(' ');
}

function describeClient(client: Client): OAuthConfig<Profile> {
  const { provider, connection, offer, endpoints } = client;
  const shared = {
    id: provider.id,
    name: provider.settings.name,
    clientId: offer.clientId,
    clientSecret: offer.clientSecret,
    client: {
      token_endpoint_auth_method: offer.clientSecret ? connection.clientAuthentication : 'none',
      id_token_signed_response_alg: endpoints.algorithm,
    },
    authorization: { url: endpoints.authorizationUrl, params: { scope: scopeOf(client) } },
    userinfo: endpoints.userinfoUrl || undefined,
    profile: () => ({}),
    [customFetch]: guardedFetch,
  };
  if (!endpoints.issuer) {
    const token = { url: endpoints.tokenUrl, conform: withoutIdToken };
    return { ...shared, type: 'oauth', checks: ['state', 'pkce'], token };
  }
  return {
    ...shared,
    type: 'oidc',
    issuer: endpoints.issuer,
    checks: ['state', 'pkce', 'nonce'],
    token: endpoints.tokenUrl,
    idToken: !endpoints.userinfoUrl,
  };
}

/**
 * One request to a next-auth that knows only this provider. It stops short of a session, since whether there is
 * to be one is decided where every way in ends.
 */
export async function runNextAuth(client: Client, request: NextRequest): Promise<Exchange> {
  let granted: Exchange['granted'];
  let fault: Error | undefined;
  const { handlers } = NextAuth({
    basePath: basePathOf(client.provider),
    secret: keysFor('federation checks'),
    trustHost: true,
    useSecureCookies: config().url.startsWith('https:'),
    // A link begins a sign-in. Its last step checks that it ends in the browser that followed the link.
    skipCSRFCheck,
    providers: [describeClient(client)],
    callbacks: {
      signIn({ account, profile }) {
        if (account && profile) granted = { account, profile };
        return '/';
      },
    },
    logger: {
      error(error) {
        fault ??= error;
      },
    },
  });
  const response = await handlers[request.method === 'GET' ? 'GET' : 'POST'](request);
  if (fault) throw explainOAuthError(fault);
  return { response, granted };
}

export const requestTo = (url: URL, method: string, cookie = ''): NextRequest =>
  new NextRequest(url, { method, headers: { cookie } });
