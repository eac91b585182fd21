import { expect, it } from 'vitest';
import { cellsFrom, propose } from '@/lib/definition/proposal/testing/propose';

const outline = ({ pages }) =>
  pages.map(({ title, sections }) => [
    title,
    ...sections.map((section) => `${section.placement}: ${section.title ?? ''}`),
  ]);

it('divides a long form between its headings, with the key result and Save on each page', () => {
  const parts = ['Building', 'Contents', 'Liability (optional)'];
  const rows = parts.flatMap((part, index) => [
    [{ value: part, bold: true }],
    ...Array.from({ length: 10 }, (_, item) => [`${part} ${'abcdefghij'[item]}`, 7 * item + index + 1]),
    [],
  ]);
  const S = {
    A1: { value: 'Home cover', fontSize: 18 },
    ...cellsFrom('A3', rows),
    D4: 'Premium',
    E4: '=SUM(B4:B40)',
  };
  const { definition } = propose({ S });
  expect(outline(definition)).toEqual([
    ['Home cover', 'main: Building', 'results: Results'],
    ['Contents', 'main: Contents', 'results: Results'],
    ['Liability', 'main: Liability (optional)', 'results: Results'],
  ]);
  for (const { sections } of definition.pages) {
    expect(sections.at(-1).controls).toMatchObject([{ name: 'premium' }, { events: [{ kind: 'save' }] }]);
  }
});

it('gives a wide grid the whole page, below the key result', () => {
  const months = Array.from({ length: 10 }, (_, index) => index);
  const S = {
    ...cellsFrom('A1', [
      ['Price', 4],
      ['Total sales', '=B1*SUM(B6:K6)'],
      [],
      [{ value: 'Plan', bold: true }],
    ]),
    ...cellsFrom('A5', [
      [null, ...months.map((month) => `M${month + 1}`)],
      ['Units', ...months.map((month) => 5 + 3 * month)],
    ]),
  };
  const [page, ...others] = outline(propose({ S }).definition);
  expect(page.slice(1)).toEqual(['main: Results', 'main: Inputs', 'main: Plan', 'main: ']);
  expect(others).toEqual([]);
});

it('gathers lone results in one section', () => {
  const blocks = ['North', 'South', 'East', 'West'].flatMap((region, index) => [
    [{ value: region, bold: true }],
    [`${region} rent`, `=$B$1*${index + 2}`],
    [],
  ]);
  const { definition } = propose({ S: { A1: 'Area', B1: 40, ...cellsFrom('A3', blocks) } });
  expect(outline(definition)[0].slice(-2)).toEqual(['results: North', 'results: More results']);
});

it('does not repeat the headings of inputs over the results beside them', () => {
  const blocks = ['Rent', 'Travel'].flatMap((part, index) => [
    [{ value: part, bold: true }],
    [`${part} each month`, 40 + index],
    [`${part} each year`, `=B${4 * index + 4}*12`],
    [],
  ]);
  const S = { A1: { value: 'Budget (copy it first)', fontSize: 18 }, ...cellsFrom('A3', blocks) };
  expect(outline(propose({ S }).definition)).toEqual([
    ['Budget', 'main: Rent', 'main: Travel', 'results: Results'],
  ]);
});
