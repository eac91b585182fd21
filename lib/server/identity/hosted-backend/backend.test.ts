import { expect, test } from 'vitest';
import { GET as answer } from '@/app/app/[...step]/route';
import { HOME, ISSUER, newClient, visit } from '@/lib/server/identity/oauth/testing/oauth-site';
import { newSite } from '@/lib/server/identity/testing/site';
import { cookieLine } from './cookies';

const PAGE = new URL(HOME).origin;
const site = await newSite();
const member = await site.member((await site.addUser({ profile: { firstName: 'Ida' } })).email);
const client = await newClient(site);
const other = await newClient(site, { oauth: { redirectUrls: ['https://other.test/'] } });

/** A browser's cookies, and its requests. */
function newJar() {
  const cookies = new Map();
  async function send(address, { method = 'GET', origin = undefined } = {}) {
    const url = new URL(address, ISSUER);
    const headers = {
      cookie: [...cookies].map((pair) => pair.join('=')).join('; '),
      ...(origin && { origin }),
    };
    const response = await answer(new Request(url, { method, headers }), {
      params: Promise.resolve({ step: url.pathname.split('/').slice(2).filter(Boolean) }),
    });
    for (const line of response.headers.getSetCookie()) {
      const [name, value] = line.split(';')[0].split('=');
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    return response;
  }
  const callback = async (path = `/app/login/${client.id}`) =>
    visit((await send(path)).headers.get('location'), member);
  return { cookies, send, callback, signIn: async (path) => send(await callback(path)) };
}

test.each([
  `/app/login/?client_id=${client.id}&`,
  `/app/login?client_id=${client.id}&`,
  `/app/login/${client.id}?`,
])('%s sets the four cookies', async (path) => {
  const { signIn, cookies, send } = newJar();
  const { status, headers } = await signIn(`${path}state=mine&redirect_uri=${HOME}`);
  expect([status, headers.get('location')]).toEqual([
    302,
    `${HOME}?state=mine&userState=AuthenticatedNotRegistered`,
  ]);
  expect(
    headers
      .getSetCookie()
      .slice(1)
      .map((line) => line.replace(/=.*SameSite=/, ' ')),
  ).toEqual([
    'app.at Lax; Secure; HttpOnly',
    'app.rt Lax; Secure; HttpOnly',
    'app.idt Lax; Secure',
    'app.at_exp Lax; Secure',
  ]);
  expect(Number(cookies.get('app.at_exp')) - Date.now() / 1000).toBeCloseTo(3600, -2);
  expect(await (await send('/app/me/')).json()).toMatchObject({
    sub: member.actor.id,
    email: member.email,
    given_name: 'Ida',
  });
});

test("me and refresh answer only to an origin of the token's application, whatever client_id says", async () => {
  const { signIn, cookies, send } = newJar();
  const outcomes = async (origin, id = client.id) =>
    [
      await send(`/app/me?client_id=${id}`, { origin }),
      await send(`/app/refresh?client_id=${id}`, { method: 'POST', origin }),
    ].map(({ status, headers }) => `${status} ${headers.get('access-control-allow-origin')}`);
  expect(await outcomes(PAGE)).toEqual(['401 null', `400 ${PAGE}`]);
  await signIn();
  const before = new Map(cookies);
  expect(await outcomes('https://other.test', other.id)).toEqual(['403 null', '403 null']);
  expect(await outcomes(PAGE)).toEqual([`200 ${PAGE}`, `200 ${PAGE}`]);
  for (const name of ['app.at', 'app.rt']) expect(cookies.get(name)).not.toBe(before.get(name));
});

test('a callback counts only in the browser that began it, and leads only to a listed address', async () => {
  const [mine, victim] = [newJar(), newJar()];
  expect((await victim.send(await mine.callback())).headers.get('location')).toContain('error=invalid_grant');
  expect(victim.cookies.size).toBe(0);
  for (const path of [
    '/app/callback?code=x&state=x',
    `/app/login/${client.id}?redirect_uri=https://other.test/`,
    '/app/login',
  ])
    expect((await mine.send(path)).status, path).toBe(400);
});

test('logout removes the cookies, ends the tokens and goes on to end the session', async () => {
  const { signIn, cookies, send } = newJar();
  await signIn();
  const token = cookies.get('app.at');
  const { headers } = await send(`/app/logout/?client_id=${client.id}&post_logout_redirect_uri=${HOME}`);
  expect(headers.get('location')).toBe(
    `/oauth2/logout?${new URLSearchParams({ client_id: client.id, post_logout_redirect_uri: HOME })}`,
  );
  expect([cookies.size, await client.isActive(token)]).toEqual([0, false]);
});

test("a cookie's domain is the broadest that is not public", () => {
  const domainFor = (host) =>
    /Domain=([^;]+)/.exec(cookieLine(`https://${host}`, 'a', 'b', { seconds: 1 }))?.[1];
  expect(['login.eu.shop.co.uk', 'shop.vercel.app', 'localhost', '10.0.0.1'].map(domainFor)).toEqual([
    'shop.co.uk',
    'shop.vercel.app',
    undefined,
    undefined,
  ]);
});

test("a confidential client's refresh token does not work as the cookie", async () => {
  const { cookies, send } = newJar();
  const { refresh_token } = await client.signIn(member);
  cookies.set('app.rt', refresh_token);
  expect((await send(`/app/refresh/${client.id}`, { method: 'POST' })).status).toBe(400);
  expect(await client.isActive(refresh_token)).toBe(true);
});

test('logging out ends an access token that came without a refresh token', async () => {
  const { signIn, cookies, send } = newJar();
  await signIn(`/app/login/${client.id}?scope=openid`);
  const token = cookies.get('app.at');
  expect([cookies.has('app.rt'), await client.isActive(token)]).toEqual([false, true]);
  await send(`/app/logout/${client.id}`);
  expect(await client.isActive(token)).toBe(false);
});
