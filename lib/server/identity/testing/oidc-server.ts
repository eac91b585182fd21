import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { listenOnLoopback } from '@/lib/server/platform/outbound-http/testing/loopback-server';

export const outsideClient = { clientId: 'sheetwright', clientSecret: 'a secret: with & signs' };

/** Another company's OpenID provider, on oidc-provider. Its one button signs in whoever `person` is. */
export async function startOidcServer() {
  const server = createServer();
  const url = `http://127.0.0.1:${await listenOnLoopback(server)}`;
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const state = {
    url,
    person: { sub: 'nobody' },
    /** Of each request for a token. */
    authorizations: [],
    /** Stands between the provider and its client. */
    changeTokens: (tokens) => tokens,
    changeProfile: (profile) => profile,
    close: () => server.close().closeAllConnections(),
  };
  const clientOf = (client_id) => ({
    client_id,
    client_secret: outsideClient.clientSecret,
    redirect_uris: ['http://localhost/'],
    grant_types: ['authorization_code', 'refresh_token'],
  });
  const provider = new Provider(url, {
    clients: [outsideClient.clientId, 'another'].map(clientOf),
    jwks: { keys: [{ ...(await exportJWK(privateKey)), kid: 'one' }] },
    cookies: { keys: ['test'] },
    claims: {
      email: ['email', 'email_verified'],
      profile: ['given_name', 'family_name', 'preferred_username', 'locale', 'groups', 'work', 'userid'],
    },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 60, IdToken: 60, RefreshToken: 60, Grant: 60, Interaction: 60, Session: 60 },
    issueRefreshToken: () => true,
    interactions: { url: (_context, { uid }) => `/ask/${uid}` },
    findAccount: (_context, accountId) => ({ accountId, claims: () => state.person }),
    renderError(context, out) {
      context.body = out;
    },
  });
  // Our redirect address is known only once the provider has been saved.
  provider.Client.prototype.redirectUriAllowed = (address) => new URL(address).hostname === 'localhost';
  provider.use(async (context, next) => {
    await next();
    if (context.path === '/me' && context.status === 200) context.body = state.changeProfile(context.body);
    if (context.path !== '/token') return;
    state.authorizations.push({
      header: context.get('authorization'),
      clientId: context.oidc.client?.clientId,
    });
    if (context.status === 200) context.body = await state.changeTokens(context.body);
  });
  const handle = provider.callback();
  server.on('request', async (request, response) => {
    if (request.url === '/icon.svg')
      return response
        .writeHead(200, { 'content-type': 'image/svg+xml' })
        .end(
          '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle cx="4" cy="4" r="4"/></svg>',
        );
    if (!request.url.startsWith('/ask/')) return handle(request, response);
    const { params } = await provider.interactionDetails(request, response);
    if (request.method === 'GET')
      return response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(`<form method="post"><p>Hint: ${params.login_hint}</p><button>Agree</button></form>`);
    await text(request);
    const grant = new provider.Grant({ accountId: state.person.sub, clientId: params.client_id });
    grant.addOIDCScope(params.scope);
    const result = { login: { accountId: state.person.sub }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });
  return state;
}

/** Does at the provider what a browser would, and answers the address that it is sent back to. */
export async function agreeAt(address: string): Promise<URL> {
  const cookies = new Map();
  let url = new URL(address);
  while (url.hostname !== 'localhost') {
    const headers = { cookie: [...cookies.values()].join('; ') };
    const answer = await fetch(url, {
      method: url.pathname.startsWith('/ask/') ? 'POST' : 'GET',
      headers,
      redirect: 'manual',
    });
    for (const line of answer.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    if (!answer.headers.has('location')) throw new Error(await answer.text());
    url = new URL(answer.headers.get('location'), url);
  }
  return url;
}
