import { outsideClient, startOidcServer } from '@/lib/server/identity/testing/oidc-server';
import { startSamlServer } from '@/lib/server/identity/testing/saml-server';
import { alertOf, expect, fillSignIn, open, signIn, test } from './support/fixtures';
import { button } from './support/hosted';
import { expectPage, fill, newAddress, newVisitor, openUser, save, shown, submit } from './support/identity';

test('OpenID Connect, set up in the console: a button, a lambda, the event log, and an admin who links', async ({
  page,
  browser,
  workspace,
}) => {
  const [server, app, visitor] = [
    await startOidcServer(),
    await workspace.api.publish({ name: 'Quotes' }),
    await newVisitor(browser),
  ];
  await signIn(page, workspace);
  await open(page, '/console/identity/lambdas');
  await button(page, 'New lambda').click();
  await page
    .getByRole('textbox', { name: 'Code' })
    .fill(
      'function reconcile(user, registration, jwt) { user.data.teams = jwt.groups; console.info("Teams: " + jwt.groups); }',
    );
  await expectPage(page, 'New lambda');
  await submit(page, 'Save lambda', { Name: 'Teams' });
  await expect(page.getByRole('cell', { name: 'Teams', exact: true })).toBeVisible();
  await page.getByRole('link', { name: 'Providers' }).click();
  await expectPage(page, 'Identity providers');
  await page.getByRole('link', { name: 'Add OpenID Connect' }).click();
  await expectPage(page, 'New provider');
  await submit(page, 'Save provider', {
    Name: 'Acme',
    Issuer: server.url,
    'Client id': outsideClient.clientId,
    'Client secret': 'mistyped',
    'Reconcile lambda': 'Teams',
    'Address of its icon': `${server.url}/icon.svg`,
    Quotes: 'Offered, with its own settings',
    'Its button text': 'Staff of Acme',
  });
  await expectPage(page, 'Acme');
  const settings = page.url();

  async function agree(someone, name) {
    await someone.getByRole('link', { name }).click();
    await button(someone, 'Agree').click();
  }
  server.person = { sub: 'one', email: newAddress(), email_verified: true, groups: ['sales'] };
  await open(visitor, app.url);
  await expect(visitor.getByRole('link', { name: 'Staff of Acme' }).locator('img')).toHaveJSProperty(
    'naturalWidth',
    9,
  );
  await agree(visitor, 'Staff of Acme');
  await expect(alertOf(visitor)).toContainText('did not work');
  await expectPage(visitor, 'Sign in');
  await save(page, 'Save provider', { 'Client secret': outsideClient.clientSecret });
  await visitor.getByRole('link', { name: 'Staff of Acme' }).click();
  await expect(visitor.getByLabel('Monthly payment')).toHaveText('$170.32');
  await page.getByRole('link', { name: 'Event log' }).click();
  await expect(page.getByRole('list', { name: 'Events' }).getByRole('listitem')).toHaveText([
    /Teams: sales/,
    /Check the client id, the client secret/,
  ]);
  await expectPage(page, 'Event log');
  await openUser(page, server.person.email);
  await expect(page.getByRole('list', { name: 'Ways in' })).toContainText('Linked to Acme');
  await open(page, settings);
  await save(page, 'Save provider');

  server.person = { sub: 'two', email: workspace.email, email_verified: true };
  await page.context().clearCookies();
  await open(page, `/login?workspace=${workspace.slug}`);
  await agree(page, 'Continue with Acme');
  await expect(page.getByText('to link the two')).toBeVisible();
  await fillSignIn(page, workspace);
  await expectPage(page, 'Link Acme');
  await submit(page, 'Link them');
  await expect(page).toHaveURL('/console');
  await open(page, '/account');
  await submit(page, 'Unlink: Acme');
  await page.getByRole('link', { name: 'Link Acme' }).click();
  await expectPage(page, 'Link Acme');
  await submit(page, 'Link them');
  await expect(page.getByRole('list', { name: 'Linked identities' })).toContainText(workspace.email);
  await visitor.context().close();
  server.close();
});

for (const binding of ['HTTP-Redirect', 'HTTP-POST']) {
  test(`SAML by ${binding}, from metadata: routed by domain, encrypted, and begun by the provider`, async ({
    page,
    browser,
    workspace,
  }) => {
    const [server, app, visitor] = [
      await startSamlServer(binding),
      await workspace.api.publish(),
      await newVisitor(browser),
    ];
    await signIn(page, workspace);
    await open(page, '/console/identity/providers/saml2');
    await submit(page, 'Fill in from metadata', { Name: 'Acme', "The provider's metadata": server.issuer });
    await expect(page.getByLabel('Sign-on address')).toHaveValue(`${server.url}/sso`);
    await fill(page, {
      'Accept only encrypted assertions': true,
      'Register people to whichever application they sign in to': true,
    });
    await submit(page, 'Save provider', { 'Email domains': 'acme.test' });
    await expectPage(page, 'Acme');
    server.serviceMetadata = await (
      await page.request.get(await shown(page, 'Our entity id and metadata'))
    ).text();

    const email = newAddress('acme.test');
    server.person = { nameId: 'one', attributes: { email }, encrypts: true };
    await open(visitor, app.url);
    await submit(visitor, 'Continue', { 'Email or username': 'someone@else.test' });
    await expect(visitor.getByLabel('Password')).toBeFocused();
    await open(visitor, app.url);
    await submit(visitor, 'Continue', { 'Email or username': email });
    await button(visitor, 'Agree').click();
    await expect(visitor.getByLabel('Monthly payment')).toHaveText('$170.32');

    async function fromPortal() {
      await visitor.context().clearCookies();
      await visitor.goto(
        `${server.url}/sso?RelayState=${encodeURIComponent(new URL(app.url, page.url()).href)}`,
      );
      await button(visitor, 'Agree').click();
    }
    await fromPortal();
    await expect(alertOf(visitor)).toContainText('did not work');
    await save(page, 'Save provider', { 'Accept sign-ins that the provider begins': true });
    await fromPortal();
    await expect(visitor.getByLabel('Monthly payment')).toHaveText('$170.32');
    await visitor.context().close();
    await server.close();
  });
}
