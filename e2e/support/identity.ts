import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, hydrated, open } from './fixtures';
import { button } from './hosted';

export const newAddress = (domain = 'example.com') => `${crypto.randomUUID().slice(0, 13)}@${domain}`;

/** The link in the `count`th mail to this address, once that has been printed. */
export async function mailedLink(email, count = 1) {
  const path = join(JSON.parse(process.env.E2E).dataFolder, 'stderr.txt');
  const find = () =>
    /http:\S+/.exec(
      readFileSync(path, { encoding: 'utf8', flag: 'a+' }).split(`Mail for ${email}:`)[count] ?? '',
    )?.[0];
  await expect.poll(find).toBeDefined();
  return find();
}

/** A page in a browser of its own, with a phone's width. It fails the test at an uncaught error. */
export async function newVisitor(browser, options = {}) {
  const page = await (
    await browser.newContext({ viewport: { width: 390, height: 844 }, ...options })
  ).newPage();
  page.on('pageerror', (error) => expect.soft(error.message).toBeUndefined());
  return page;
}

/** Fills in fields by their labels: a text, the text of an option, or whether a box is ticked. */
export async function fill(scope, fields) {
  for (const [label, value] of Object.entries(fields)) {
    const field = scope.getByLabel(label, { exact: true });
    if (typeof value === 'boolean') await field.setChecked(value);
    else if (await field.evaluate(({ tagName }) => tagName === 'SELECT'))
      await field.selectOption({ label: value });
    else await field.fill(value);
  }
}

export async function submit(page, name, fields = {}) {
  await hydrated(page);
  await fill(page, fields);
  await button(page, name).click();
}

/** Saves a form of the console. */
export async function save(page, name, fields = {}) {
  await submit(page, name, fields);
  await expect(page.getByRole('status').getByText('Saved.', { exact: true })).toBeVisible();
}

export async function inDialog(page, opener, name, fields = {}) {
  await hydrated(page);
  await button(page, opener).click();
  const dialog = page.getByRole('dialog');
  await fill(dialog, fields);
  await button(dialog, name).click();
  await expect(dialog).toBeHidden();
}

/** Waits for the page with this heading, and holds it to axe. */
export async function expectPage(page, name) {
  await expect(page.getByRole('heading', { name, exact: true }).first()).toBeVisible();
  await expect(page).toHaveTitle(/./);
  await hydrated(page);
  await expectAccessible(page);
  if (process.env.LOOK)
    await page.screenshot({ path: `${process.env.LOOK}/${Date.now()}.png`, fullPage: true });
}

export async function openUser(page, email) {
  await open(page, '/console/people');
  await page.getByRole('searchbox').fill(email);
  await button(page, 'Search').click();
  await expect(page.getByText('1 user', { exact: true })).toBeVisible();
  await page.getByRole('link', { name: email }).click();
  await expectPage(page, email);
}

export const shown = (page, name) => page.getByRole('figure', { name }).locator('code').textContent();

/** A virtual device that makes and uses passkeys without asking. */
export async function addAuthenticator(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
}
