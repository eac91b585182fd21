import { afterEach, expect, test, vi } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { newHost, verifiedDomain } from '@/lib/server/identity/testing/domains';
import { overrideSettings } from '@/lib/server/platform/config';
import { addDomain, listDomains, removeDomain, verifyDomain } from './domains';
import { readHostName } from './host-name';
import { carrySite, siteOf } from './site';

const MAIN = { origin: 'http://localhost:3000' };
const [ours, theirs] = await Promise.all([newTenant(), newTenant()]);
const at = (host, more = {}) => siteOf(new Headers({ host, ...more }));
const failing = (code) => () => Promise.reject(Object.assign(new Error(code), { code }));

afterEach(() => {
  vi.unstubAllEnvs();
  overrideSettings({ SHEETWRIGHT_URL: MAIN.origin, SHEETWRIGHT_TRUSTED_PROXIES: '0' });
});

test.each([
  [' Login.Example.COM. ', 'login.example.com'],
  ['example.co.uk', 'example.co.uk'],
  ['anmelden.bücher.de', 'anmelden.xn--bcher-kva.de'],
  ['login.shop.localhost', 'login.shop.localhost'],
])('%j is the host %s', (typed, host) => {
  expect(readHostName(typed)).toBe(host);
});

test.each([
  ['', 'Enter a host name'],
  ['https://login.example.com', 'no https://'],
  ['login.example.com:8443', 'port'],
  ['login.example.com/in', 'path'],
  ['*.example.com', 'Enter a host name'],
  ['a..example.com', 'Enter a host name'],
  ['-a.example.com', 'Enter a host name'],
  [`${'a'.repeat(64)}.example.com`, 'Enter a host name'],
  [`${'abcdefg.'.repeat(30)}example.com`, 'Enter a host name'],
  ['[::1]', 'Enter a host name'],
  ['192.0.2.1', 'IP address'],
  ['0x7f.1', 'IP address'],
  ['localhost', 'Nobody can own'],
  ['co.uk', 'Nobody can own'],
  ['github.io', 'Nobody can own'],
  ['apps.example.org', 'this installation'],
  ['mine.apps.example.org', 'this installation'],
])('%j is refused', (typed, reason) => {
  overrideSettings({ SHEETWRIGHT_URL: 'https://apps.example.org' });
  expect(() => readHostName(typed)).toThrow(reason);
});

test('a domain serves from when its TXT record is found until it is removed', async () => {
  const { id, host, challenge } = await addDomain(ours.admin, { host: newHost() });
  await expect(addDomain(ours.admin, { host })).rejects.toThrow('added already');
  await expect(verifyDomain(ours.admin, id, failing('ENOTFOUND'))).rejects.toThrow('There is no TXT record');
  await expect(verifyDomain(ours.admin, id, failing('ETIMEOUT'))).rejects.toThrow('DNS gave no answer');
  await expect(verifyDomain(ours.admin, id, async () => [[`${challenge}x`]])).rejects.toThrow(
    'another value',
  );
  expect(await at(host)).toEqual(MAIN);

  const records = { [`_sheetwright.${host}`]: [['other'], [challenge.slice(0, 9), challenge.slice(9)]] };
  await verifyDomain(ours.admin, id, async (name) => records[name]);
  expect(await listDomains(ours.admin)).toContainEqual(expect.objectContaining({ host, isVerified: true }));
  expect(await at(`${host.toUpperCase()}:9`)).toMatchObject({
    origin: `http://${host}:3000`,
    workspace: { slug: ours.slug },
  });
  expect(await at(`below.${host}`)).toEqual(MAIN);

  await removeDomain(ours.admin, id);
  expect(await at(host)).toEqual(MAIN);
});

test('a claim blocks nobody, and a verified host is not verified again until it is given up', async () => {
  const claim = await addDomain(theirs.admin, { host: newHost() });
  const held = await verifiedDomain(ours.admin, claim.host);
  const verifyClaim = (challenge) => verifyDomain(theirs.admin, claim.id, async () => [[challenge]]);
  await expect(verifyClaim(held.challenge)).rejects.toThrow('another value');
  await expect(verifyClaim(claim.challenge)).rejects.toThrow('Another workspace has verified');
  expect((await at(claim.host)).workspace.slug).toBe(ours.slug);
  await removeDomain(ours.admin, held.id);
  await verifyClaim(claim.challenge);
  expect((await at(claim.host)).workspace.slug).toBe(theirs.slug);
});

test('X-Forwarded-Host counts only behind a trusted proxy, and only as that proxy wrote it', async () => {
  const { host } = await verifiedDomain(ours.admin);
  const forwarded = (value) => at('localhost:3000', { 'x-forwarded-host': value });
  expect(await forwarded(host)).toEqual(MAIN);
  overrideSettings({ SHEETWRIGHT_TRUSTED_PROXIES: '1', SHEETWRIGHT_URL: 'https://apps.example.org' });
  expect((await forwarded(`claimed.example.com, ${host}`)).origin).toBe(`https://${host}`);
  expect(await forwarded(`${host}, apps.example.org`)).toEqual({ origin: 'https://apps.example.org' });
});

test('the server can carry a site to its own request, and a caller cannot', async () => {
  const site = await at((await verifiedDomain(ours.admin)).host);
  const headers = new Headers({ host: 'localhost:3000' });
  carrySite(headers, site);
  expect(await siteOf(headers)).toEqual(site);
  const [, proof] = headers.get('x-sheetwright-host').split(' ');
  headers.set('x-sheetwright-host', `${(await verifiedDomain(theirs.admin)).host}:3000 ${proof}`);
  expect(await siteOf(headers)).toEqual(MAIN);
});

test("the installation's own host needs no database", async () => {
  overrideSettings({ SHEETWRIGHT_URL: 'https://apps.example.org' });
  vi.stubEnv('DATABASE_URL', '');
  for (const host of ['apps.example.org', 'localhost:3000', '127.0.0.1:3000'])
    expect(await at(host)).toEqual({ origin: 'https://apps.example.org' });
  await expect(at(newHost())).rejects.toThrow('DATABASE_URL');
});
