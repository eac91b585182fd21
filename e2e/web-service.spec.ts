import { execFile } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { promisify } from 'node:util';
import { test } from './support/designer';
import { expect, expectAccessible, open } from './support/fixtures';

test("an author tries the API, and its snippet runs with an app's client through a rotation", async ({
  page,
  workspace,
  edit,
  designer,
  request,
}) => {
  const app = await edit(await workspace.api.publish());
  const shown = (name) => page.getByRole('figure', { name, exact: true }).getByRole('code');
  await designer.show('API');
  await page.getByLabel('loan_amount').fill('much');
  await page.getByRole('button', { name: 'Send request' }).click();
  await expect(page.getByLabel('loan_amount')).toHaveAccessibleDescription(/Must be a number/);
  await page.getByLabel('loan_amount').fill('20000');
  await page.keyboard.press('Enter');
  await expect(shown('Answer')).toContainText('"monthly_payment": { "value": 227.1, "text": "$227.10" }');
  await page.getByLabel('Language').selectOption('JavaScript');
  await expectAccessible(page);
  const code = await shown('Code').textContent();

  await open(page, '/console/api-clients');
  await page.getByRole('button', { name: 'New client' }).click();
  await expect(page.getByRole('button', { name: 'Create client' })).toBeInViewport();
  await page.getByLabel('Name').fill('Web shop');
  await page.getByLabel('Reaches').selectOption(app.id);
  await page.getByLabel('Source system reference').fill('shop-1');
  await page.getByLabel('Allow impersonation').check();
  await page.getByLabel('Allow signed requests').check();
  await page.getByRole('button', { name: 'Create client' }).click();
  const credentials = async () => {
    const env = {
      CLIENT_ID: await shown('Client id').textContent(),
      CLIENT_SECRET: await shown('Client secret').textContent(),
    };
    await page.getByRole('button', { name: 'Done' }).click();
    return env;
  };
  const first = await credentials();
  const row = page.getByRole('row', { name: 'Web shop' });
  await expect(row).toContainText(new RegExp(`shop-1.*${app.name}.*Impersonation`));
  await row.getByRole('button', { name: 'Rotate secret' }).click();
  await page.getByRole('button', { name: 'Make a new secret' }).click();
  const second = await credentials();
  await expect(row).toContainText('The old secret works until');
  for (const env of [first, second]) {
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], {
      env,
    });
    expect(JSON.parse(stdout).outputs.monthly_payment.text).toBe('$227.10');
  }

  const [path, date] = [`/api/v1/apps/${app.id}/calculate`, new Date().toUTCString()];
  const signature = createHmac('sha1', second.CLIENT_SECRET)
    .update(`${path}\n${date}\ninputs.loan_amount=20000\nnonce=a b&é\n`)
    .digest('base64');
  const signed = await request.get(path, {
    params: { nonce: 'a b&é', 'inputs.loan_amount': 20000 },
    headers: { date, authorization: `Signature ${second.CLIENT_ID}:${signature}` },
  });
  expect((await signed.json()).outputs.monthly_payment.value).toBe(227.1);

  await row.getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Allow impersonation').uncheck();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(row).not.toContainText('Impersonation');
  await open(page, `/console/apps/${app.id}/api`);
  await page.getByRole('button', { name: 'Send request' }).click();
  await expect(shown('Answer')).toBeVisible();
  await expectAccessible(page);
});

test("SpreadsheetWeb's addresses answer in any letter case", async ({ workspace, request }) => {
  const { id } = await workspace.api.publish();
  const { clientId, clientSecret } = workspace;
  const data = { ClientIdentifier: clientId, ClientSecret: clientSecret };
  const { AccessToken } = await (await request.post('/Api/Auth/GetToken', { data })).json();
  const post = async (path, body) =>
    (await request.post(path, { data: body, headers: { authorization: `Bearer ${AccessToken}` } })).json();
  for (const prefix of ['', '/api']) {
    const simple = {
      request: { applicationId: id, inputs: { loan_amount: '20000' }, outputs: ['monthly_payment'] },
    };
    expect((await post(`${prefix}/calculations/calculatesinglesimple`, simple)).response.outputs).toEqual({
      monthly_payment: '227.1',
    });
  }
  for (const path of [
    '/Api/Applications/GetResult',
    '/api/applications/getresult',
    '/Api/Sites/GetApplicationList',
  ])
    expect((await post(path, { ApplicationKey: id })).Success, path).toBe(true);
  expect((await (await request.get('/api/v1/openapi.json')).json()).paths).toHaveProperty([
    '/apps/{id}/calculate',
  ]);
});
