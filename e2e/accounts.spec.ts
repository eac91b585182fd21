import { TOTP } from 'otpauth';
import { alertOf, expect, fillSignIn, open, signIn, test } from './support/fixtures';
import { button } from './support/hosted';
import {
  addAuthenticator,
  expectPage,
  inDialog,
  mailedLink,
  newAddress,
  newVisitor,
  openUser,
  save,
  shown,
  submit,
} from './support/identity';

const password = 'a password of their own';

test('a customer registers to an app, and an admin gives them a role, locks them and makes them change their password', async ({
  page,
  browser,
  workspace,
}) => {
  const app = await workspace.api.publish({ name: 'Quotes' });
  await signIn(page, workspace);
  await page.getByRole('link', { name: 'Identity' }).click();
  await expectPage(page, 'Applications');
  await page.getByRole('link', { name: 'Quotes' }).click();
  await expectPage(page, 'Quotes');
  await inDialog(page, 'New role', 'Save role', { Name: 'customer', 'Give it to new registrations': true });
  await inDialog(page, 'New role', 'Save role', { Name: 'broker' });
  await button(page, 'Add a field').click();
  const company = { Label: 'Company', "Key in the registration's data": '1st', 'Must be answered': true };
  await submit(page, 'Save registration', {
    'Let people register themselves': true,
    'First name': 'Required',
    ...company,
  });
  await expect(page.getByLabel("Key in the registration's data")).toHaveAccessibleDescription(
    /starting with a letter/,
  );
  await save(page, 'Save registration', { "Key in the registration's data": 'company' });
  await expectPage(page, 'Quotes');

  const [visitor, email] = [await newVisitor(browser), newAddress()];
  await open(visitor, app.url);
  await expectPage(visitor, 'Sign in');
  await visitor.getByRole('link', { name: 'Create an account' }).click();
  await expectPage(visitor, 'Create an account');
  await submit(visitor, 'Register', {
    Email: email,
    Password: 'password123',
    'First name': 'Ida',
    Company: 'Acme',
  });
  await expect(alertOf(visitor)).toContainText('known from data breaches');
  await submit(visitor, 'Register', { Password: password });
  const link = await mailedLink(email);
  await open(visitor, link);
  await submit(visitor, 'Continue');
  await expect(visitor.getByLabel('Monthly payment')).toHaveText('$170.32');
  await open(visitor, link);
  await expectPage(visitor, 'This link no longer works');

  await openUser(page, email);
  await button(page, 'Change Quotes').click();
  await expect(page.getByRole('dialog').getByLabel('Value', { exact: true })).toHaveValue('Acme');
  await submit(page, 'Save registration', { broker: true });
  await expect(page.getByRole('list', { name: 'Registrations' })).toContainText('broker, customer');
  await inDialog(page, 'Lock', 'Take this action', { Until: '2099-01-01T10:00', Comment: 'Unpaid' });
  await open(visitor, app.url);
  await fillSignIn(visitor, { email, password });
  await expectPage(visitor, 'This account is locked');
  await inDialog(page, 'End now', 'End it');
  await save(page, 'Save profile', { 'Must change their password at the next sign-in': true });
  await visitor.getByRole('link', { name: 'Back to signing in' }).click();
  await fillSignIn(visitor, { email, password });
  await expectPage(visitor, 'Choose a new password');
  await submit(visitor, 'Continue', { 'New password': `not ${password}` });
  await expect(visitor).toHaveURL(app.url);

  const second = await workspace.api.publish({ name: 'Claims' });
  await open(visitor, second.url);
  await expectPage(visitor, 'This app cannot be opened just now');
  await open(page, `/console/identity/applications/${second.id}`);
  await save(page, 'Save registration', { 'Let people register themselves': true });
  await open(visitor, second.url);
  await submit(visitor, 'Continue');
  await expect(visitor.getByLabel('Monthly payment')).toHaveText('$170.32');
  await visitor.context().close();
});

test('a forgotten password, and a link in its place; the answer is the same for a stranger', async ({
  page,
  workspace,
}) => {
  for (const email of [newAddress(), workspace.email]) {
    await open(page, '/login');
    await page.getByRole('link', { name: 'Forgot your password?' }).click();
    await submit(page, 'Send the link', { Email: email });
    await expect(page.getByRole('status')).toHaveText(
      'If that address has an account, an email is on its way.',
    );
  }
  await open(page, await mailedLink(workspace.email));
  await expectPage(page, 'Choose a password');
  await submit(page, 'Continue', { 'New password': password });
  await expect(page).toHaveURL('/console');

  await page.context().clearCookies();
  await open(page, '/account');
  await page.getByRole('link', { name: 'Email me a link' }).click();
  await submit(page, 'Send the link', { Email: workspace.email });
  await open(page, await mailedLink(workspace.email, 2));
  await submit(page, 'Continue');
  await expect(page).toHaveURL('/account');
});

test('the account page: profile, password, an authenticator app and sessions', async ({
  page,
  browser,
  workspace,
}) => {
  const phone = await newVisitor(browser);
  await signIn(page, workspace);
  await page.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('menuitem', { name: 'Your account' }).click();
  await expectPage(page, 'Your account');
  await save(page, 'Save profile', { 'First name': 'Ida' });
  await submit(page, 'Change password', { 'Current password': workspace.password, 'New password': password });
  await expect(button(page, 'Change password')).toBeHidden();
  await page.getByRole('link', { name: 'Set one up' }).click();
  await expectPage(page, 'Set up an authenticator app');
  const totp = new TOTP({ secret: await shown(page, 'Or enter this key in the app') });
  await submit(page, 'Continue', { Code: totp.generate() });
  await expect(page.getByRole('listitem')).toHaveCount(10);
  const recoveryCode = await page.getByRole('listitem').first().textContent();

  const credentials = { email: workspace.email, password, workspace: workspace.slug };
  const { csrfToken } = await (await phone.request.get('/api/auth/csrf')).json();
  await phone.request.post('/api/auth/callback/credentials', { form: { ...credentials, csrfToken } });
  await open(phone, '/account');
  await fillSignIn(phone, credentials);
  await expectPage(phone, 'Enter your code');
  await submit(phone, 'Continue', { Code: '12345' });
  await expect(alertOf(phone)).toContainText('not right');
  await submit(phone, 'Continue', { Code: recoveryCode });
  await expectPage(phone, 'Your account');
  await expect(phone.getByText('Recovery codes left: 9.')).toBeVisible();
  await expect(phone.getByLabel('First name')).toHaveValue('Ida');
  await phone.getByRole('button', { name: /^End:/ }).click();
  await expect(
    phone.getByRole('list', { name: 'Where you are signed in' }).getByRole('listitem'),
  ).toHaveCount(1);
  await page.goto('/console');
  await expect(page).toHaveURL('/login');
  await phone.context().close();
});

test("a program can still sign in at next-auth's own route", async ({ request, workspace }) => {
  const { csrfToken } = await (await request.get('/api/auth/csrf')).json();
  const statusAfter = async (provider, form) => {
    await request.post(`/api/auth/callback/${provider}`, { form: { ...form, csrfToken } });
    return (await request.get('/console', { maxRedirects: 0 })).status();
  };
  expect(await statusAfter('ticket', { ticket: 'made up' })).toBe(307);
  expect(await statusAfter('credentials', { email: workspace.email, password: workspace.password })).toBe(
    200,
  );
});

test('a passkey signs in, counts as the second factor, and works neither twice nor once removed', async ({
  page,
  context,
  workspace,
}) => {
  await addAuthenticator(page);
  await signIn(page, workspace);
  await open(page, '/account');
  await submit(page, 'Add a passkey');
  await expect(page.getByRole('list', { name: 'Passkeys' })).toContainText('Chrom');
  await open(page, '/console/identity/rules');
  await expectPage(page, 'Passwords');
  await save(page, 'Save rules', { 'Authenticator app': 'Required of everyone' });

  const signOut = () => context.clearCookies({ name: /session-token/ });
  await signOut();
  await open(page, '/login');
  await fillSignIn(page, workspace);
  await expectPage(page, 'Set up an authenticator app');
  await open(page, '/login');
  const sent = page.waitForRequest((request) => request.postData()?.includes('authenticatorData'));
  await submit(page, 'Use a passkey');
  await expect(page).toHaveURL('/console');
  await signOut();
  const first = await sent;
  const replayed = await page.request.post('/login', {
    data: first.postDataBuffer(),
    headers: first.headers(),
  });
  expect(await replayed.text()).toContain('The passkey was not accepted');

  await open(page, '/login?next=/account');
  await submit(page, 'Use a passkey');
  await expectPage(page, 'Your account');
  await page.getByRole('button', { name: /^Remove:/ }).click();
  await expect(page.getByRole('list', { name: 'Passkeys' })).toBeHidden();
  await submit(page, 'Sign out');
  await expectPage(page, 'Sign in');
  await submit(page, 'Use a passkey');
  await expect(alertOf(page)).toContainText('not accepted');
});
