import { sign } from 'node:crypto';
import { SAML } from '@node-saml/node-saml';
import { newKeyPair } from '@/lib/server/identity/federation/saml/certificates';
import { startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { expect, expectAccessible, fillSignIn, open, signIn, test } from './support/fixtures';
import { button } from './support/hosted';
import { expectPage, inDialog, save, shown } from './support/identity';

/** Another company's service, on node-saml. It has room for one user. */
async function startService(name) {
  const service = { client: undefined, user: undefined };
  async function answer({ url, body }) {
    const { client, user } = service;
    if (url.pathname === '/login') {
      return client.options.authnRequestBinding === 'HTTP-POST'
        ? client.getAuthorizeFormAsync('')
        : new URL(await client.getAuthorizeUrlAsync('a b', undefined, {}));
    }
    if (url.pathname === '/acs') {
      service.user = (
        await client.validatePostResponseAsync(Object.fromEntries(new URLSearchParams(body)))
      ).profile;
      return `<h1>${name}: ${service.user.nameID}</h1>`;
    }
    if (url.pathname === '/logout') return new URL(await client.getLogoutUrlAsync(user, '', {}));
    if (url.pathname !== '/slo') return '';
    const { profile } = await client.validateRedirectAsync(
      Object.fromEntries(url.searchParams),
      url.search.slice(1),
    );
    if (!profile || profile.sessionIndex === user.sessionIndex) service.user = undefined;
    return profile
      ? new URL(await client.getLogoutResponseUrlAsync(profile, '', {}, true))
      : `<h1>${name}: signed out</h1>`;
  }
  const server = await startLoopbackServer(async (request, response) => {
    const answered = await answer(request).catch((error) => `<h1>${error}</h1>`);
    if (answered instanceof URL) response.writeHead(302, { location: answered.href }).end();
    else response.writeHead(200, { 'content-type': 'text/html' }).end(answered);
  });
  return Object.assign(service, server, { name });
}

const expectHeading = (page, name) => expect(page.getByRole('heading', { level: 1 })).toHaveText(name);

test('SAML services, set up in the console: sign-in, single sign-on and single logout', async ({
  page,
  workspace,
}) => {
  const [payroll, desk, keys] = [
    await startService('Payroll'),
    await startService('Desk'),
    await newKeyPair(),
  ];
  await signIn(page, workspace);
  for (const service of [payroll, desk]) {
    await open(page, '/console/identity');
    await inDialog(page, 'New application', 'Create application', { Name: service.name });
    for (const summary of ["The service's settings", 'Its requests', 'Our responses', 'Single logout'])
      await page.getByText(summary, { exact: true }).click();
    await save(page, 'Save SAML', {
      'Answer SAML requests': true,
      "The service's entity id": service.url,
      'Assertion consumer addresses': `${service.url}/acs`,
      'Its signing certificate': keys.certificate,
      'Accept only signed sign-in requests': true,
      'Its encryption certificate': keys.certificate,
      'Address for logout requests': `${service.url}/slo`,
    });
    await page.getByText('Our certificate', { exact: true }).click();
    service.client = new SAML({
      issuer: service.url,
      callbackUrl: `${service.url}/acs`,
      entryPoint: await shown(page, 'Sign-on address'),
      logoutUrl: await shown(page, 'Sign-out address'),
      idpIssuer: await shown(page, 'Our entity id and metadata'),
      idpCert: await shown(page, 'For checking our signatures'),
      privateKey: keys.privateKey,
      decryptionPvk: keys.privateKey,
      signatureAlgorithm: 'sha256',
      wantAuthnResponseSigned: false,
      validateInResponseTo: 'always',
      authnRequestBinding: service === payroll ? 'HTTP-POST' : 'HTTP-Redirect',
    });
  }
  await expectPage(page, 'Desk');
  expect(await (await page.request.get(desk.client.options.idpIssuer)).text()).toContain('IDPSSODescriptor');

  // .NET escapes in lower case, and a signature covers the query as it was sent.
  const asked = new URL(await desk.client.getAuthorizeUrlAsync('', undefined, {}));
  asked.searchParams.delete('Signature');
  const query = asked.search.slice(1).replace(/%\w\w/g, (escaped) => escaped.toLowerCase());
  const signature = encodeURIComponent(
    sign('sha256', Buffer.from(query), keys.privateKey).toString('base64'),
  );
  await page.goto(`${desk.client.options.entryPoint}?${query}&Signature=${signature}`);
  await expectHeading(page, `Desk: ${workspace.email}`);

  await open(page, '/account');
  await button(page, 'Sign out').click();
  await expectHeading(page, 'Sign in');
  expect(desk.user).toBeUndefined();

  await page.goto(`${payroll.url}/login`, { waitUntil: 'commit' });
  await expect(page.getByText('Payroll')).toBeVisible();
  await fillSignIn(page, workspace);
  await expectHeading(page, `Payroll: ${workspace.email}`);
  await page.goto(`${desk.url}/login`, { waitUntil: 'commit' });
  await expectHeading(page, `Desk: ${workspace.email}`);

  await page.goto(`${payroll.url}/logout`, { waitUntil: 'commit' });
  await expectHeading(page, 'Payroll: signed out');
  expect(desk.user).toBeUndefined();
  await page.goto(`${desk.url}/login`);
  await fillSignIn(page, workspace);
  await expectHeading(page, `Desk: ${workspace.email}`);

  await page.goto('/oauth2/logout?post_logout_redirect_uri=/elsewhere');
  await expectHeading(page, 'You could not be signed out');
  await expectAccessible(page);
  await page.goto('/oauth2/logout', { waitUntil: 'commit' });
  await expectHeading(page, 'Sign in');
  expect(desk.user).toBeUndefined();
  await Promise.all([payroll.close(), desk.close()]);
});
