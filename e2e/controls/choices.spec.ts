import { expect, expectAccessible } from '@/e2e/support/fixtures';
import { button, field, listed, test } from '@/e2e/support/hosted';

test('a radio group drives a dependent dropdown, and a formatted option submits its raw value', async ({
  page,
  host,
}) => {
  const percent = (value) => ({ value, format: '0%' });
  const cells = {
    A1: 'Fruit',
    A2: 'Apple',
    A3: 0.1,
    B1: '=A1&"/"&A2&"/"&A3',
    D1: 'Fruit',
    D2: 'Tools',
    E1: '=IF(A1="Fruit","Apple","Saw")',
    E2: '=IF(A1="Fruit","Pear","")',
    F1: percent(0.1),
    F2: percent(0.25),
  };
  await host(cells, {
    names: {
      Kind: 'S!A1',
      Item: 'S!A2',
      Rate: 'S!A3',
      Summary: 'S!B1',
      kinds: 'S!D1:D2',
      items: 'S!E1:E2',
      rates: 'S!F1:F2',
    },
    controls: [
      { kind: 'radio', name: 'Kind', options: listed('kinds'), direction: 'row' },
      { kind: 'dropdown', name: 'Item', options: listed('items') },
      { kind: 'dropdown', name: 'Rate', options: listed('rates') },
      { kind: 'output', name: 'Summary' },
    ],
  });
  await expect(field(page, 'Item').getByRole('option')).toHaveText(['Apple', 'Pear']);
  await field(page, 'Rate').selectOption({ label: '25%' });
  await page.getByRole('radio', { name: 'Fruit' }).press('ArrowRight');
  await expect(field(page, 'Item').getByRole('option')).toHaveText(['Choose…', 'Saw']);
  await expect(field(page, 'Summary')).toHaveText('Tools//0.25');
  await field(page, 'Item').selectOption('Saw');
  await expect(field(page, 'Summary')).toHaveText('Tools/Saw/0.25');
  await expectAccessible(page);
});

test('a searchable dropdown copes with 10,000 options, sent once, and selects several', async ({
  page,
  host,
}) => {
  const parts = Object.fromEntries(
    Array.from({ length: 10_000 }, (_, index) => [`D${index + 1}`, `Pièce ${index + 1}`]),
  );
  await host(
    { ...parts, A1: 'Pièce 1', B1: '=A1&"|"&A2', E1: 'Dog', E2: 'Cat', E3: 'Fish' },
    {
      names: { Part: 'S!A1', Pets: 'S!A2', Summary: 'S!B1', parts: 'S!D1:D10000', animals: 'S!E1:E3' },
      controls: [
        { kind: 'dropdown', name: 'Part', options: listed('parts'), style: 'searchable' },
        {
          kind: 'dropdown',
          name: 'Pets',
          options: listed('animals'),
          style: 'searchable',
          multiSelect: true,
          delimiter: '*',
        },
        { kind: 'output', name: 'Summary' },
      ],
    },
  );
  const [part, pets] = ['Part', 'Pets'].map((name) => page.getByRole('combobox', { name }));
  await part.click();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(100);
  await page.getByRole('option', { name: 'Pièce 100', exact: true }).scrollIntoViewIfNeeded();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(200);

  await part.fill('piece 9876');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['Pièce 9876']);
  await expectAccessible(page);
  const answer = page.waitForResponse('**/calculate');
  await part.press('Enter');
  expect((await (await answer).body()).length).toBeLessThan(1000);
  await expect(field(page, 'Summary')).toHaveText('Pièce 9876|');

  await part.fill('no such thing');
  await expect(page.getByText('Nothing matches.').first()).toBeVisible();
  await part.press('Tab');
  await expect(part).toHaveValue('Pièce 9876');

  await pets.click();
  for (const name of ['Dog', 'Cat', 'Fish']) await page.getByRole('option', { name }).click();
  await pets.press('Escape');
  await button(page, 'Remove Cat').click();
  await expect(field(page, 'Summary')).toHaveText('Pièce 9876|Dog*Fish');
});
