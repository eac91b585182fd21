import { addVerifiedDomain, newHost } from './support/domains';
import { expect, fillSignIn, newWorkspace, open, signIn, test } from './support/fixtures';
import { button } from './support/hosted';
import { addAuthenticator, expectPage, inDialog, mailedLink, shown, submit } from './support/identity';

test('a custom domain serves its workspace, with sessions of its own, and no other workspace', async ({
  page,
  context,
  workspace,
  baseURL,
}) => {
  const host = newHost();
  const origin = await addVerifiedDomain(workspace, host);
  const other = await newWorkspace({ name: 'Other Roofs' });
  const appPath = new URL((await workspace.api.publish()).url).pathname;
  const othersPath = new URL((await other.api.publish({ access: 'anonymous-form' })).url).pathname;
  const signOut = () => context.clearCookies({ name: /session-token/, domain: host });

  await test.step("a password opens a members' app", async () => {
    await open(page, origin + appPath);
    await fillSignIn(page, workspace);
    await expect(page).toHaveURL(origin + appPath);
    await expect(page.getByLabel('Monthly payment')).toHaveText('$170.32');
  });

  await test.step('the session is worth nothing at the main host', async () => {
    const { name, value } = (await context.cookies(origin)).find(({ name }) =>
      name.includes('session-token'),
    );
    await context.addCookies([{ name, value, url: baseURL }]);
    await page.goto('/console');
    await expect(page).toHaveURL('/login');
  });

  await test.step('another workspace is not there', async () => {
    const statusesAt = async (site) => {
      await page.goto(`${site}/login`);
      const pages = [
        othersPath,
        '/signup',
        `/login?workspace=${other.slug}`,
        `/register?workspace=${other.slug}`,
      ];
      const form = `${othersPath.replace('/a/', '/api/forms/')}/calculate`;
      const calculation = {
        method: 'POST',
        body: '{"inputs":{}}',
        headers: { 'content-type': 'application/json' },
      };
      return page.evaluate(
        (requests) => Promise.all(requests.map(async ([path, init]) => (await fetch(path, init)).status)),
        [...pages.map((path) => [path]), [form, calculation]],
      );
    };
    expect(await statusesAt(baseURL)).toEqual([200, 200, 200, 200, 200]);
    expect(await statusesAt(origin)).toEqual([404, 404, 404, 404, 404]);
  });

  await test.step('a mailed link leads back to the domain', async () => {
    await signOut();
    await open(page, origin);
    await expect(page).toHaveTitle('Sign in · Sunny Roofs');
    await open(page, `${origin}/login/magic`);
    await submit(page, 'Send the link', { Email: workspace.email });
    await open(page, await mailedLink(workspace.email));
    await submit(page, 'Continue');
    await expect(page).toHaveURL(`${origin}/console`);
  });

  await test.step('a passkey made there signs in there', async () => {
    await addAuthenticator(page);
    await open(page, `${origin}/account`);
    await submit(page, 'Add a passkey');
    await expect(page.getByRole('list', { name: 'Passkeys' })).toContainText('Chrom');
    await button(page, 'Sign out').click();
    await expect(page).toHaveURL(`${origin}/login?workspace=${workspace.slug}`);
    await submit(page, 'Use a passkey');
    await expect(page).toHaveURL(`${origin}/console`);
  });

  await test.step('the console adds and removes domains', async () => {
    await signIn(page, workspace);
    await open(page, '/console/identity/domains');
    await inDialog(page, 'New domain', 'Add domain', { 'Host name': 'Shop.Example.com' });
    expect(await shown(page, 'TXT record: name')).toBe('_sheetwright.shop.example.com');
    await expect(page.getByRole('list', { name: 'Signing keys' })).toContainText('Signs');
    await expectPage(page, 'Domains');
    await page.setViewportSize({ width: 390, height: 844 });
    await expectPage(page, 'Domains');
    await button(page, 'Remove').first().click();
    await button(page, 'Remove domain').click();
    await expect(page.getByRole('heading', { name: host })).toBeHidden();
    await page.goto(`${origin}/console`);
    await expect(page).toHaveURL(`${origin}/login`);
  });
});
