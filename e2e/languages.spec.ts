import { alertOf, expect, open, signIn, test } from './support/fixtures';
import { expectPage, inDialog, newVisitor, save, submit } from './support/identity';

test('the parameter, the picker, the browser and the default choose the language, in that order', async ({
  browser,
  workspace,
}) => {
  const login = `/login?workspace=${workspace.slug}`;
  const page = await newVisitor(browser, { locale: 'fr-CA', colorScheme: 'dark' });
  await open(page, login);
  await expectPage(page, 'Connexion');
  await page.getByLabel('Langue').selectOption('Español');
  await expectPage(page, 'Iniciar sesión');
  await open(page, login);
  await expect(page).toHaveTitle('Iniciar sesión · Sunny Roofs');
  await open(page, `${login}&locale=de_CH`);
  await submit(page, 'Anmelden', { 'E-Mail oder Benutzername': 'someone', Passwort: 'falsch' });
  await expect(alertOf(page)).toHaveText('Die E-Mail-Adresse oder das Passwort stimmt nicht.');
  await page.getByRole('link', { name: 'Passwort vergessen?' }).click();
  await expectPage(page, 'Passwort vergessen?');

  const app = await workspace.api.publish({ access: 'anonymous-form' });
  await open(page, app.url);
  await page.getByLabel('Loan amount').fill('many');
  await expect(alertOf(page)).toContainText('Geben Sie eine Zahl wie');
  await page.getByLabel('Sprache').selectOption('Français');
  await expect(alertOf(page)).toContainText('Saisissez un nombre comme');
  await expect(page.getByLabel('Loan amount')).toHaveValue('many');
  await page.context().close();
});

test("a workspace's logo, colour, default language and own texts reach its pages and its apps", async ({
  page,
  browser,
  workspace,
}) => {
  const app = await workspace.api.publish({ access: 'anonymous-form' });
  await signIn(page, workspace);
  await open(page, '/console/identity/look');
  const buffer = Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="120" height="40"><rect width="120" height="40" fill="#5b21b6"/></svg>',
  );
  await page
    .getByLabel('Logo', { exact: true })
    .setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer });
  await expect(page.getByAltText('The current logo')).toBeVisible();
  await save(page, 'Save look', { Colour: '#5b21b6', 'Default language': 'Deutsch', Français: false });
  await expectPage(page, 'Look');
  await inDialog(page, 'Add a language', 'Add language', { 'Its tag': 'it' });
  await expectPage(page, 'Texts: Italiano');
  await page.getByText('Signing in and registering').click();
  await page.getByText('Hosted apps', { exact: true }).click();
  await page.locator('[name^="messages.sign-in\\\\.title"]').fill('Accedi');
  await submit(page, 'Save texts', { 'Saved. Your reference is {reference}.': 'Salvato: {numero}' });
  await expect(alertOf(page).first()).toContainText('This text has no {numero}');
  await save(page, 'Save texts', { 'Saved. Your reference is {reference}.': 'Salvato: {reference}' });

  const visitor = await newVisitor(browser, { locale: 'fr' });
  await open(visitor, `/login?workspace=${workspace.slug}`);
  await expectPage(visitor, 'Anmelden');
  await expect(visitor.getByAltText('Sunny Roofs')).toHaveJSProperty('naturalWidth', 120);
  await expect(visitor.getByRole('button', { name: 'Anmelden' })).toHaveCSS(
    'background-color',
    'rgb(91, 33, 182)',
  );
  await visitor.getByLabel('Sprache').selectOption('Italiano');
  await expectPage(visitor, 'Accedi');
  await open(visitor, app.url);
  await expect(visitor.getByAltText('Sunny Roofs')).toBeVisible();
  await submit(visitor, 'Save');
  await expect(visitor.getByText(/^Salvato: \w{8}$/)).toBeVisible();
  await expectPage(visitor, app.name);
  await visitor.context().close();
});
