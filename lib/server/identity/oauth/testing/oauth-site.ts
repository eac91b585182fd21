import * as openid from 'openid-client';
import { dispatch } from '@/app/api/testing/call-api';
import { POST as introspection } from '@/app/oauth2/introspect/route';
import { POST as token } from '@/app/oauth2/token/route';
import { GET as userinfo } from '@/app/oauth2/userinfo/route';
import { changeApplication, createApplication } from '@/lib/server/identity/applications/applications';
import { setClientSecret } from '@/lib/server/identity/applications/client-secret';
import { authorize } from '@/lib/server/identity/oauth/authorize';
import { newBrowser } from '@/lib/server/identity/testing/site';

export const ISSUER = 'http://localhost:3000';
export const HOME = 'https://shop.test/back';

const handlers = {
  '/oauth2/token': token,
  '/oauth2/userinfo': userinfo,
  '/oauth2/introspect': introspection,
};

/** Gives a request to the route that Next would. */
export function fetchHere(url, init = {}) {
  const request = new Request(url, init);
  const { pathname } = new URL(url);
  if (pathname.startsWith('/.well-known/'))
    return dispatch(new Request(`${ISSUER}/api/well-known/${pathname.split('/')[2]}`));
  return handlers[pathname]?.(request, { params: Promise.resolve({}) }) ?? dispatch(request);
}

/** Where a browser with this session is sent from an address of the authorization endpoint. */
export async function visit(address, member, wantsToRegister = false) {
  const query = new URL(address, ISSUER).searchParams;
  const response = await authorize({
    query,
    headers: new Headers(),
    member,
    browser: newBrowser(),
    wantsToRegister,
  });
  return response.headers.has('location') ? new URL(response.headers.get('location'), ISSUER) : response;
}

/** An application, and openid-client set up for it by discovery. With `id`, the application is that hosted app. */
export async function newClient(
  site,
  { id = undefined, oauth = {}, ...settings } = {},
  authenticate = openid.ClientSecretBasic,
) {
  const given = { oauth: { redirectUrls: [HOME], ...oauth }, ...settings };
  const application = await (id
    ? changeApplication(site.admin, id, given)
    : createApplication(site.admin, { name: 'Shop', ...given }));
  const secret = await setClientSecret(site.admin, application.id);
  const configuration = await openid.discovery(new URL(ISSUER), application.id, {}, authenticate(secret), {
    execute: [openid.allowInsecureRequests, openid.enableNonRepudiationChecks],
    [openid.customFetch]: fetchHere,
  });
  async function begin(parameters = {}) {
    const checks = {
      pkceCodeVerifier: openid.randomPKCECodeVerifier(),
      expectedState: openid.randomState(),
      expectedNonce: openid.randomNonce(),
    };
    const url = openid.buildAuthorizationUrl(configuration, {
      redirect_uri: HOME,
      scope: 'openid offline_access',
      state: checks.expectedState,
      nonce: checks.expectedNonce,
      code_challenge: await openid.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
      code_challenge_method: 'S256',
      ...parameters,
    });
    return {
      url,
      finish: (back, changes = {}) =>
        openid.authorizationCodeGrant(configuration, back, { ...checks, ...changes }),
    };
  }
  return {
    ...application,
    secret,
    configuration,
    begin,
    async signIn(member, parameters = {}) {
      const { url, finish } = await begin(parameters);
      return finish(await visit(url, member));
    },
    refresh: (refreshToken, parameters = {}) =>
      openid.refreshTokenGrant(configuration, refreshToken, parameters),
    isActive: async (given) => (await openid.tokenIntrospection(configuration, given)).active,
  };
}
