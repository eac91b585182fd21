import { buffer } from 'node:stream/consumers';
import { saveButton } from '@/lib/definition/testing/build-definition';
import { buildDocx, paragraphsOf } from '@/lib/server/documents/testing/build-docx';
import { paragraph, placeholder } from '@/lib/server/documents/word/write/blocks';
import { readWorkbook } from '@/lib/workbook/read-workbook';
import { buildWorkbook } from '@/lib/workbook/testing/build-workbook';
import { writeWorkbook } from '@/lib/workbook/write-workbook';
import { test } from './support/designer';
import { expect, expectAccessible } from './support/fixtures';
import { button, field } from './support/hosted';

const sheets = {
  Quote: {
    A1: 'Ada',
    A2: '=SUM(B5:B6)*Rates!A1',
    A4: 'Item',
    B4: 'Amount',
    A5: 'Bolt',
    B5: 10,
    A6: 'Nut',
    B6: 20,
  },
  Rates: { A1: 1.5 },
};

const parts = {
  names: { Customer: 'Quote!A1', Total: 'Quote!A2', Lines: 'Quote!A4:B6' },
  controls: [
    { kind: 'text', name: 'Customer' },
    { kind: 'output', name: 'Total' },
    { kind: 'outputGrid', name: 'Lines' },
    { kind: 'chart', label: 'Amounts', data: { source: 'table', name: 'Lines' } },
    saveButton,
  ],
};

test('an author prints from a starter and a template of their own, and chooses what an export gives away', async ({
  page,
  workspace,
  edit,
  designer,
}) => {
  async function upload(label: string, name: string, content: Uint8Array) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }
  async function download(link) {
    const [file] = await Promise.all([page.waitForEvent('download'), link.click()]);
    return { name: file.suggestedFilename(), bytes: await buffer(await file.createReadStream()) };
  }
  async function chooseName(within, label: string, name: string) {
    await within.getByRole('combobox', { name: label, exact: true }).fill(name);
    await page.getByRole('option', { name: new RegExp(`^${name}`) }).click();
  }
  async function openStub(key: string) {
    await page.locator('summary', { hasText: `{{${key}}}` }).click();
    return page.getByRole('group', { name: `{{${key}}}` });
  }
  const list = page.getByRole('navigation', { name: 'Documents' });
  const dialog = page.getByRole('dialog');

  const app = await edit(await workspace.api.design(sheets, parts));
  await designer.show('Documents');
  const starter = await download(list.getByRole('link', { name: 'Get a starter template' }));
  await button(page, 'Use the starter template').click();
  await button(list.getByRole('list', { name: 'Print processes' }), 'Summary').click();
  await button(page, 'Add to a button').click();
  await page.getByRole('menuitem', { name: 'Save' }).click();
  await expect(page.getByText('Made by the button “Save”.')).toBeVisible();
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();

  // The template arrives after the button that sent it has gone.
  const arrival = Promise.withResolvers();
  await page.route('**/templates/word', (route) => arrival.promise.then(() => route.continue()), {
    times: 1,
  });
  await upload('Upload a Word template…', 'Offer.docx', starter.bytes);
  await button(page, 'Add an export').click();
  await button(page, 'Undo').click();
  arrival.resolve(undefined);
  await expect(page.getByText('Lines, each Amount')).toBeVisible();
  await expect(page.getByText('Not mapped')).toHaveCount(0);

  await upload('Add a template…', 'Label.docx', Buffer.from('%PDF-1.7'));
  await expect(list.getByRole('alert')).toContainText('This is a PDF');
  const label = ['{{Item}}: {{Share}} {{Sign}}', paragraph([placeholder(1, '{{Picture}}', 300, 150)])];
  await upload('Add a template…', 'Label.docx', buildDocx(label));
  await expect(page.getByText('4 stubs with no mapping')).toBeVisible();
  await field(page, 'For each row of a table').check();
  await chooseName(page, 'Table', 'Lines');
  const share = await openStub('Share');
  await chooseName(share, 'Name', 'Lines');
  await field(share, 'Column').selectOption({ label: '2: Amount' });
  await field(share, 'Type').selectOption({ label: 'Decimal' });
  await field(share, 'Format').selectOption({ label: '0.0 → 20.0' });
  await field(await openStub('Sign'), 'Filled with').selectOption({ label: 'A field for e-signature' });
  await field(await openStub('Picture'), 'Filled with').selectOption({ label: 'Chart: Amounts' });
  await expectAccessible(page);
  const replacement = buildDocx([...label, 'For {{customer}}']);
  await upload('Replace…', 'Label 2.docx', replacement);
  await expect(page.getByText('Label 2.docx')).toBeVisible();
  expect((await download(page.getByRole('link', { name: 'Download' }))).bytes.equals(replacement)).toBe(true);

  await button(list.getByRole('list', { name: 'Print processes' }), 'Offer').click();
  await button(page, 'Include a template').click();
  await page.getByRole('menuitem', { name: 'Label' }).click();
  await field(page, 'File name').fill('Offer for {{Customer}}');
  await button(page, 'Preview the file').click();
  await expect(dialog.getByRole('img', { name: /^Page 1: .*Total 45 .*Bolt 10 Nut 20/ })).toBeVisible({
    timeout: 120_000,
  });
  await expect(dialog.getByRole('img', { name: 'Page 3: Nut: 20.0 {{Sign}} For Ada' })).toBeAttached();
  await expectAccessible(page);
  const word = await download(button(dialog, 'Download as Word'));
  expect([word.name, paragraphsOf(word.bytes)]).toEqual([
    'Offer for Ada.docx',
    expect.arrayContaining(['Bolt: 10.0 {{Sign}}']),
  ]);
  await page.keyboard.press('Escape');

  await button(page, 'Add an export').click();
  await expect(page.getByText('has no sheet chosen yet').first()).toBeVisible();
  await page.getByRole('checkbox', { name: 'Quote' }).check();
  await button(page, 'Preview the file').click();
  await expect(dialog.getByRole('heading', { name: 'Quote 8 cells, 0 formulas' })).toBeVisible();
  const { bytes } = await download(button(dialog, 'Download the workbook'));
  expect(readWorkbook(bytes).sheets.map(({ name }) => name)).toEqual(['Quote']);
  await page.keyboard.press('Escape');

  await upload(
    'Use a separate template…',
    'Bill.xlsx',
    writeWorkbook(buildWorkbook({ Bill: { A1: '=1', A2: '=A1*2' } }, { names: { Due: 'Bill!$A$1' } })),
  );
  await chooseName(page, 'Filled with', 'Total');
  await field(page, 'Overwrite formulas').check();
  await expectAccessible(page);
  await button(page, 'Preview the file').click();
  await expect(dialog.getByRole('row', { name: '2 90' })).toBeVisible();
  expect(await workspace.api.call('POST', `/apps/${app.id}/publish`)).toMatchObject({ version: 2 });
});
