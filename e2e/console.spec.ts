import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { buildWorkbook } from '@/lib/workbook/testing/build-workbook';
import { writeWorkbook } from '@/lib/workbook/write-workbook';
import { connectApi, EXAMPLE } from './support/api';
import { alertOf, expect, open, signIn, test } from './support/fixtures';

const choose = (page, name, content) =>
  page
    .getByLabel('Workbook', { exact: true })
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

test.beforeEach(({ page, workspace }) => signIn(page, workspace));

test('the empty list offers the example, and then lists it', async ({ page }) => {
  await page.getByRole('button', { name: 'Try the example' }).click();
  await expect(page.getByLabel('Monthly payment')).toHaveText('$170.32');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('This is a preview, so nothing was saved.')).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('list', { name: 'Apps' })).toContainText('Solar quoteDraft');
});

test('a file that cannot be used says what it is, and a large one then goes through whole', async ({
  page,
}) => {
  await choose(page, 'prices.xlsx', 'item,price\nbolt,2\n');
  await expect(alertOf(page)).toContainText(/prices.xlsx could not be used.*CSV/);
  const parts = { ...unzipSync(readFileSync(EXAMPLE)), 'xl/media/photo.png': randomBytes(12_000_000) };
  await choose(page, 'with photo.xlsx', zipSync(parts, { level: 0 }));
  await expect(page.getByRole('heading', { name: 'With photo', level: 1 })).toBeVisible();
});

test('a difference from Excel is shown at its root, and publishing warns of it', async ({ page }) => {
  const cells = {
    A1: 'Quantity',
    B1: 2,
    A2: 'Net',
    B2: { formula: '=B1*10', saved: 25 },
    A3: 'Gross',
    B3: { formula: '=B2*2', saved: 50 },
    A4: 'Boxes',
    B4: { formula: '=B1/2', saved: 1 },
  };
  await choose(
    page,
    'stale.xlsx',
    writeWorkbook(buildWorkbook({ Order: cells }, { calculation: { manual: true } })),
  );
  await expect(page.getByText('1 of 3 formulas match the results that Excel saved. 2 differ.')).toBeVisible();
  await page.getByRole('link', { name: 'See which, and why' }).click();
  await expect(page.getByRole('region', { name: 'Differences' }).getByRole('cell')).toHaveText([
    /Order!B2=B1\*10/,
    '25',
    '20',
    /manual/i,
  ]);
  await page.getByRole('button', { name: 'Publish' }).click();
  await expect(page.getByRole('dialog')).toContainText(
    '2 formulas whose result is not the one that Excel saved',
  );
  await page.getByRole('button', { name: 'Publish anyway' }).click();
  await expect(page.getByRole('dialog', { name: 'Version 1 is live' })).toBeVisible();
  await page.getByRole('link', { name: 'change who can use it' }).click();
  await expect(page.getByLabel('Members only')).toBeChecked();
});

test('settings change the name, the access and the engine, and an app can be deleted', async ({
  page,
  workspace,
}) => {
  const app = await workspace.api.publish();
  await open(page, `/console/apps/${app.id}/settings`);
  await expect(page.getByRole('button', { name: 'Published' })).toBeDisabled();
  await page.getByLabel('Name').fill('Roof quote');
  await page.getByLabel('Anyone with the link').check();
  await page.getByLabel('HyperFormula').check();
  await page.getByRole('button', { name: 'Save settings' }).click();
  await expect(page.getByText('Unpublished changes')).toBeVisible();
  expect((await workspace.api.call('GET', `/apps/${app.id}`)).app).toMatchObject({
    name: 'Roof quote',
    access: 'anonymous-form',
    engine: 'hyperformula',
  });

  await page.getByRole('button', { name: 'Delete…' }).click();
  await page.getByRole('button', { name: 'Delete app' }).click();
  await expect(page.getByText('your first app')).toBeVisible();
});

test('a client can be limited to chosen permissions', async ({ page, workspace, baseURL }) => {
  const app = await workspace.api.publish();
  await open(page, '/console/api-clients');
  await page.getByRole('button', { name: 'New client' }).click();
  await page.getByLabel('Name').fill('Calculator');
  await page.getByLabel('Only what I choose').check();
  await page.getByRole('button', { name: 'Create client' }).click();
  await expect(page.getByRole('dialog')).toContainText('Choose at least one permission.');
  await page.getByLabel('Run calculations').check();
  await page.getByRole('button', { name: 'Create client' }).click();
  const shown = (name) => page.getByRole('figure', { name }).getByRole('code').textContent();
  const api = await connectApi(baseURL, {
    clientId: await shown('Client id'),
    clientSecret: await shown('Client secret'),
  });
  expect((await api.call('POST', `/apps/${app.id}/calculate`, {})).status).toBe(200);
  expect((await api.call('GET', `/apps/${app.id}/records`)).status).toBe(403);
});

test('records are listed fifty at a time', async ({ page, workspace }) => {
  const app = await workspace.api.publish();
  for (let loan_amount = 1; loan_amount <= 51; loan_amount++) {
    await workspace.api.call('POST', `/apps/${app.id}/records`, { inputs: { loan_amount } });
  }
  await open(page, `/console/apps/${app.id}/records`);
  await expect(page.getByRole('row')).toHaveCount(51);
  await page.getByRole('button', { name: 'Next', exact: true }).click();
  await expect(page.getByRole('row')).toHaveCount(2);
  await expect(page.getByRole('cell', { name: '$1', exact: true })).toBeVisible();
});
