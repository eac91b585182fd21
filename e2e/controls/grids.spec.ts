import { expect, expectAccessible } from '@/e2e/support/fixtures';
import { button, field, listed, test } from '@/e2e/support/hosted';
import { saveButton } from '@/lib/definition/testing/build-definition';

const paste = (cell, text) =>
  cell.evaluate((target, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);

test('an input grid takes typing and a paste from Excel, and an output grid follows', async ({
  page,
  host,
}) => {
  const cells = {
    A1: 'Item',
    B1: 'Size',
    C1: 'Count',
    D1: 'Total',
    A2: 'Bolt',
    B2: 'S',
    C2: 1,
    'D2:D7': { formula: '=IF(C2="","",C2*IF(B2="L",7,5))', format: '"$"#,##0.00' },
    F1: '=SUM(D2:D7)',
    H1: 'S',
    H2: 'L',
    J1: 'Article',
    K1: 'Supplier',
    L1: 'Quantity',
    J2: 'Galvanised carriage bolt',
    K2: 'Northern Fastener Works',
    L2: 1,
  };
  const app = await host(cells, {
    names: { Lines: 'S!A1:D7', Totals: 'S!D1:D7', Sum: 'S!F1', sizes: 'S!H1:H2', Stock: 'S!J1:L2' },
    controls: [
      { kind: 'inputGrid', name: 'Lines', columns: [{}, { options: listed('sizes') }, { min: 0 }] },
      { kind: 'outputGrid', name: 'Totals', headers: ['Line total'] },
      { kind: 'output', name: 'Sum' },
      { kind: 'inputGrid', name: 'Stock', columns: [{ readOnly: true }, { readOnly: true }] },
      saveButton,
    ],
  });
  const totals = page.getByRole('region', { name: 'Totals' }).getByRole('cell');
  await expect(totals).toHaveText(['$5.00']);
  await expect(page.getByRole('region', { name: 'Totals' }).getByRole('columnheader')).toHaveText(
    'Line total',
  );
  await expect(field(page, 'Total, row 1')).toHaveCount(0);

  await field(page, 'Count, row 1').fill('-2');
  await expect(page.getByText('Count, row 1: Must be at least 0.')).toBeVisible();
  await field(page, 'Count, row 1').fill('2');
  await field(page, 'Count, row 1').press('Enter');
  await expect(field(page, 'Count, row 2')).toBeFocused();
  await expect(field(page, 'Sum')).toHaveText('10');

  await paste(field(page, 'Item, row 2'), 'x\tS\t1\n'.repeat(6));
  await expect(page.getByText('Nothing was pasted')).toBeVisible();
  await paste(
    field(page, 'Item, row 2'),
    'Item\tSize\tCount\tTotal\r\n"Nut ""M8"""\tl\t1,000\t$99\r\nWasher\tS\t3\t\r\nPin\tS\t1\t\r\n',
  );
  await expect(totals).toHaveText(['$10.00', '$7,000.00', '$15.00', '$5.00']);
  await expect(page.getByRole('table', { name: 'Lines' })).toContainText('$7,000.00');
  await button(page, 'Add a row').click();
  await expect(field(page, 'Item, row 6')).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Save').click();
  await expect(page.getByText('Saved.')).toBeVisible();
  expect((await app.records())[0].inputs.Lines[2]).toEqual(['Nut "M8"', 'L', 1000, null]);

  await page.setViewportSize({ width: 390, height: 1600 });
  await expect(field(page, 'Quantity, row 1')).toBeInViewport({ ratio: 0.9 });
});

test('every kind of chart draws the workbook’s figures, and follows the inputs', async ({ page, host }) => {
  const types = ['column', 'bar', 'line', 'area', 'pie', 'donut', 'scatter'];
  const cells = {
    F1: 10,
    A1: 'Year',
    B1: 'Sales',
    C1: 'Costs',
    A2: 2031,
    A3: 2032,
    A4: 2033,
    'B2:B4': '=$F$1*ROW()',
    'C2:C4': '=B2/2',
  };
  const lists = { source: 'lists', categories: 'years', series: [{ name: 'costs', label: 'Spent' }] };
  await host(cells, {
    names: { Base: 'S!F1', table: 'S!A1:C5', years: 'S!A2:A4', costs: 'S!C2:C4' },
    controls: [
      { kind: 'number', name: 'Base' },
      ...types.map((type) => ({
        kind: 'chart',
        id: type,
        label: type,
        type,
        data: { source: 'table', name: 'table' },
      })),
      { kind: 'chart', id: 'lists', label: 'lists', data: lists },
    ],
  });
  const chart = (name) => page.getByRole('figure', { name, exact: true });
  const inAccent = (name) => chart(name).locator('svg path:is([fill="#0b7a57"], [stroke="#0b7a57"])');
  for (const type of types) {
    await expect(inAccent(type).first(), type).toBeAttached();
    await expect(chart(type).locator('svg')).toContainText(/pie|donut/.test(type) ? '2032' : 'Costs');
  }
  await expect(inAccent('lists')).toHaveCount(3);

  await field(page, 'Base').fill('1000');
  await expect(chart('column').locator('svg')).toContainText('4,000');
  await chart('lists').getByText('Show the figures').click();
  await expect(chart('lists').getByRole('row')).toHaveText(['Spent', '20311000', '20321500', '20332000']);
  await expectAccessible(page);
});
