import type { JWK } from 'jose';
import Provider, { type Account, errors, interactionPolicy, type KoaContextWithOIDC } from 'oidc-provider';
import { inWorkspace } from '@/db/transactions';
import { isRefusal } from '@/lib/base/errors';
import { standardScopes } from '@/lib/base/identity/oauth';
import { singleton } from '@/lib/base/singleton';
import { issuer } from '@/lib/server/identity/provider/issuer';
import { SIGNING_ALGORITHM } from '@/lib/server/identity/provider/signing-keys';
import { accessClaims, claimsByScope, profileClaims } from '@/lib/server/identity/tokens/claims';
import { selectHolder } from '@/lib/server/identity/tokens/holder';
import { CODE_SECONDS, OFFLINE } from '@/lib/server/identity/tokens/store-grant';
import { USER_TOKEN_TYPE } from '@/lib/server/identity/tokens/user-token';
import { config } from '@/lib/server/platform/config';
import { callNodeHandler } from '@/lib/server/platform/http/node-bridge';
import { log } from '@/lib/server/platform/log';
import { userAdapter } from './adapter';
import { BASE_SCOPE, currentExchange, type Exchange, RESOURCE, withExchange } from './exchange';

const { Check, Prompt, base } = interactionPolicy;

const oauth = () => currentExchange().application.settings.oauth;

/** The claims are made here, before a token is used up, so that a lambda that fails costs nobody their token. */
async function findAccount(
  context: KoaContextWithOIDC,
  accountId: string,
  token?: { grantId?: string },
): Promise<Account | undefined> {
  if (!token?.grantId) return { accountId, claims: () => ({ sub: accountId }) };
  const exchange = currentExchange();
  const { grantId } = token;
  const holder = await inWorkspace(exchange.workspace.id, (transaction) =>
    selectHolder(transaction, grantId),
  );
  if (!holder) return undefined;
  const narrowed = context.oidc.params?.grant_type === 'refresh_token' && context.oidc.params.scope;
  const scopes = holder.grant.scopes.filter(
    (scope) => !narrowed || String(narrowed).split(' ').includes(scope),
  );
  const claims = await accessClaims(holder, scopes).catch((error) => {
    throw isRefusal(error)
      ? new errors.TemporarilyUnavailable("the application's lambda failed; see the event log")
      : error;
  });
  exchange.issued = { holder, claims };
  return { accountId, claims: () => profileClaims(holder) };
}

/** It runs once the provider has found nothing wrong with the request. */
async function loadExistingGrant({ oidc }: KoaContextWithOIDC) {
  const { authorization } = currentExchange();
  if (!authorization || !oidc.params) return undefined;
  const decision = await authorization.decide();
  authorization.decision = decision;
  if ('detour' in decision) return undefined;
  // The provider drops offline_access unless consent is asked for each time.
  oidc.params.scope = [BASE_SCOPE, ...decision.scopes].join(' ');
  return oidc.provider.Grant.find(decision.id);
}

function promptFor(name: 'login' | 'consent'): interactionPolicy.Prompt {
  const ours = new Check(
    name,
    `the user must first ${name === 'login' ? 'sign in' : 'consent'}`,
    `${name}_required`,
    () => {
      const decision = currentExchange().authorization?.decision;
      return decision !== undefined && 'detour' in decision && decision.prompt === name;
    },
  );
  return new Prompt(
    { name, requestable: false },
    ours,
    ...(name === 'login' ? (base().get('login')?.checks ?? []) : []),
  );
}

function detour(): string {
  const { decision, loginPath = '/login' } = currentExchange().authorization ?? {};
  return decision && 'detour' in decision ? decision.detour : loginPath;
}

function createProvider(keys: JWK[]): Provider {
  const provider = new Provider(config().url, {
    adapter: userAdapter,
    jwks: { keys },
    routes: { authorization: '/oauth2/authorize', token: '/oauth2/token' },
    responseTypes: ['code'],
    scopes: standardScopes,
    claims: { ...claimsByScope, openid: [...claimsByScope.openid, 'auth_time'] },
    conformIdTokenClaims: false,
    allowOmittingSingleRegisteredRedirectUri: false,
    clientAuthMethods: ['none'],
    clientBasedCORS: () => false,
    pkce: { required: () => oauth().requiresPkce },
    findAccount,
    loadExistingGrant,
    interactions: { policy: [promptFor('login'), promptFor('consent')], url: detour },
    expiresWithSession: () => false,
    issueRefreshToken: () => currentExchange().issued?.holder.grant.scopes.includes(OFFLINE) ?? false,
    rotateRefreshToken: () => oauth().rotatesRefreshTokens,
    ttl: {
      AccessToken: () => oauth().accessTokenSeconds,
      IdToken: () => oauth().accessTokenSeconds,
      // Its grant ends sooner.
      RefreshToken: () => oauth().refreshTokenMinutes * 60,
      AuthorizationCode: CODE_SECONDS,
      Interaction: CODE_SECONDS,
      Session: CODE_SECONDS,
    },
    formats: {
      customizers: {
        jwt(_context, _token, jwt) {
          Object.assign(jwt, { header: { typ: USER_TOKEN_TYPE }, payload: currentExchange().issued?.claims });
        },
      },
    },
    features: {
      devInteractions: { enabled: false },
      dPoP: { enabled: false },
      pushedAuthorizationRequests: { enabled: false },
      rpInitiatedLogout: { enabled: false },
      userinfo: { enabled: false },
      resourceIndicators: {
        defaultResource: () => RESOURCE,
        useGrantedResource: () => true,
        getResourceServerInfo(_context, resource) {
          if (resource !== RESOURCE) throw new errors.InvalidTarget();
          const scope = [
            BASE_SCOPE,
            ...currentExchange().application.settings.scopes.map(({ name }) => name),
          ].join(' ');
          return {
            scope,
            accessTokenFormat: 'jwt',
            jwt: { sign: { alg: SIGNING_ALGORITHM, kid: keys[0]?.kid } },
          };
        },
      },
    },
    renderError(context, { error, error_description }) {
      context.body = { error, error_description };
    },
  });
  provider.Client.prototype.redirectUriAllowed = (address) =>
    oauth().redirectUrls.includes(address) || address === `${currentExchange().origin}/app/callback`;
  provider.on('server_error', (_context, error) => log().error({ error }, 'OAuth request failed'));
  return provider;
}

const providers = singleton('user-providers', () => new WeakMap<object, Provider>());

/** The issuer's side for users. It follows the issuer's keys. */
export async function userProvider(): Promise<Provider> {
  const current = await issuer();
  const provider = providers().get(current) ?? createProvider(current.privateKeys);
  providers().set(current, provider);
  return provider;
}

/** The provider sees none of the browser's cookies, and sets none. */
export async function askProvider(
  exchange: Exchange,
  endpoint: 'authorize' | 'token',
  fields: URLSearchParams,
): Promise<Response> {
  const provider = await userProvider();
  const headers = new Headers({
    host: new URL(config().url).host,
    cookie: '_session=ours',
    accept: 'application/json',
  });
  const isPosted = endpoint === 'token';
  if (isPosted) headers.set('content-type', 'application/x-www-form-urlencoded');
  const request = new Request(`${config().url}/oauth2/${endpoint}${isPosted ? '' : `?${fields}`}`, {
    method: isPosted ? 'POST' : 'GET',
    headers,
  });
  const response = await withExchange(exchange, () =>
    callNodeHandler(provider.callback(), request, Buffer.from(isPosted ? String(fields) : '')),
  );
  response.headers.delete('set-cookie');
  return response;
}
