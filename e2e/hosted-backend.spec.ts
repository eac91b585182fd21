import { build } from 'esbuild';
import { startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { addVerifiedDomain, newHost } from './support/domains';
import { expect, fillSignIn, open, signIn, test } from './support/fixtures';
import { button } from './support/hosted';
import { expectPage, newVisitor, save, shown, submit } from './support/identity';

test("FusionAuth's React SDK on a sibling host: sign-in, consent, refresh, a calculation and sign-out", async ({
  page,
  browser,
  workspace,
}) => {
  const [app, host] = [await workspace.api.publish({ name: 'Quotes' }), newHost()];
  const serverUrl = await addVerifiedDomain(workspace, host);
  const { outputFiles } = await build({
    entryPoints: ['e2e/support/customer-page.tsx'],
    bundle: true,
    write: false,
    jsx: 'automatic',
  });
  const html = `<body data-settings='${JSON.stringify({ serverUrl, clientId: app.id })}'><div></div><script src="/shop.js"></script>`;
  const server = await startLoopbackServer(({ url }, response) => {
    const isScript = url.pathname === '/shop.js';
    response
      .writeHead(200, { 'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8` })
      .end(isScript ? outputFiles[0].text : html);
  });
  const [shop, stranger] = ['shop', 'blog'].map(
    (label) => `http://${host.replace('login', label)}:${server.port}/`,
  );

  await signIn(page, workspace);
  await open(page, `/console/identity/applications/${app.id}`);
  await page.getByText('Custom scopes', { exact: true }).click();
  await button(page, 'Add a scope').click();
  await save(page, 'Save OAuth settings', {
    'Redirect addresses': shop,
    Scope: 'quotes',
    'What the user is asked': 'Work out your quotes',
  });
  await expectPage(page, 'Quotes');
  await submit(page, 'New client secret');
  await button(page, 'Make the secret').click();
  expect(await shown(page, 'Client secret')).toHaveLength(43);

  const visitor = await newVisitor(browser);
  const press = async (name, said) => {
    await button(visitor, name).click();
    await expect(visitor.getByRole('status')).toHaveText(said);
  };
  const accessToken = async () =>
    (await visitor.context().cookies()).find(({ name }) => name === 'app.at')?.value;
  await visitor.goto(shop);
  await press('Calculate', 'Refused: 401');
  await button(visitor, 'Log in').click();
  await expectPage(visitor, 'Sign in');
  expect(new URL(visitor.url()).origin).toBe(serverUrl);
  await fillSignIn(visitor, workspace);
  await expectPage(visitor, 'Quotes asks for permission');
  await expect(visitor.getByLabel('Work out your quotes')).toBeChecked();
  await submit(visitor, 'Allow');
  await expect(visitor.getByRole('heading')).toHaveText(`Hello ${workspace.email}`);
  expect((await visitor.evaluate(() => document.cookie)).match(/app\.\w+(?==)/g).sort()).toEqual([
    'app.at_exp',
    'app.idt',
  ]);
  const first = await accessToken();
  await press('Refresh', 'Refreshed: 200');
  expect(await accessToken()).not.toBe(first);
  await press('Calculate', '$170.32');

  const blog = await visitor.context().newPage();
  await blog.goto(`${stranger}shop.js`);
  const read = (path) =>
    blog.evaluate(
      (url) =>
        fetch(url, { credentials: 'include' }).then(
          () => 'read',
          () => 'withheld',
        ),
      serverUrl + path,
    );
  expect([await read('/app/me/'), await read(`/api/v1/apps/${app.id}/records`)]).toEqual([
    'withheld',
    'withheld',
  ]);
  await blog.close();

  await button(visitor, 'Log out').click();
  await expect(visitor.getByRole('heading')).toHaveText('Hello stranger');
  expect(await accessToken()).toBeUndefined();
  await button(visitor, 'Log in').click();
  await expectPage(visitor, 'Sign in');

  await open(page, '/account');
  await expectPage(page, 'Your account');
  await button(page, 'Remove: Quotes').click();
  await expect(page.getByText('Applications with access')).toBeHidden();
  await fillSignIn(visitor, workspace);
  await expectPage(visitor, 'Quotes asks for permission');
  await visitor.context().close();
  await server.close();
});
