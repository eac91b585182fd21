import {
  finish,
  reachProvider,
  sendMetadata,
  sendOut,
  takeBack,
} from '@/lib/server/identity/federation/round-trip';
import { agreeAt } from './oidc-server';
import { readRequest } from './saml-server';
import { newBrowser } from './site';

/** The three requests of a sign-in through a provider, as one browser makes them. */
export async function tripVia(site, { id }, { browser = newBrowser(), ...query } = {}) {
  const reached = await reachProvider({ workspace: site.slug, id });
  const request = (url, init = {}) =>
    new Request(new URL(url, 'http://localhost:3000'), {
      ...init,
      headers: { 'x-forwarded-for': browser.address },
    });
  const out = () => sendOut(reached, request(`/?${new URLSearchParams(query)}`), browser);
  async function back(url, init, inBrowser = browser) {
    const path = (await takeBack(reached, request(url, init))).headers.get('location');
    return site.outcomeOf(
      path.includes('/finish/') ? await finish(reached, request(path), inBrowser) : { path },
      inBrowser,
    );
  }
  return {
    browser,
    back,
    out: async () => new URL((await out()).headers.get('location'), 'http://localhost:3000'),
    metadata: () => sendMetadata(reached).text(),
    async samlRequest() {
      const answer = await out();
      const redirected = URL.parse(answer.headers.get('location'))?.searchParams.get('SAMLRequest');
      return readRequest(redirected ?? /name="SAMLRequest" value="([^"]+)"/.exec(await answer.text())[1]);
    },
    post: (SAMLResponse, more = {}, inBrowser = browser) =>
      back('/', { method: 'POST', body: new URLSearchParams({ SAMLResponse, ...more }) }, inBrowser),
  };
}

export async function signInVia(site, provider, server, person, options = {}) {
  server.person = person;
  const trip = await tripVia(site, provider, options);
  const url = await trip.out();
  return url.hostname === 'localhost' ? url.searchParams.get('notice') : trip.back(await agreeAt(url.href));
}
