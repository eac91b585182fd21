import type { ControlInput } from '@/lib/definition/controls';
import type { PageInput, SectionInput } from '@/lib/definition/definition';
import type { Survey } from '@/lib/definition/proposal/survey';
import {
  divideIntoPages,
  type Group,
  groupsOf,
  isWide,
  withoutHeadingsOf,
  withoutLoneResults,
} from './groups';
import { isProminent, type Placed, type PlacedGrid } from './placed';
import { LONGEST_TAB, mainTitle, numberer, tabTitle } from './titles';

/** Each list is best first. */
export interface Parts {
  inputs: Placed[];
  outputs: Placed[];
  grids: PlacedGrid[];
  charts: { control: ControlInput; isCentral: boolean }[];
}

type Section = Omit<SectionInput, 'id'>;

interface Page {
  title: string;
  sections: Section[];
}

const CHARTS_ON_FIRST_PAGE = 2;
const SHORT_GRID_ROWS = 10;
const SMALL_GRID = { rows: 13, columns: 5 };

const controlsOf = (members: Placed[]): ControlInput[] => members.map(({ control }) => control);

/** Results stand beside the inputs, or above them where a grid needs the whole width. Each page can be saved from. */
function inputSections(inputs: Group[], displays: Section[], results: Group[], page: number): Section[] {
  const save: ControlInput = {
    kind: 'button',
    id: page === 0 ? 'save' : `save-${page + 1}`,
    label: 'Save',
    events: [{ kind: 'save' }],
  };
  const main = [
    ...inputs.map(({ title, members }) => ({ title, columns: 2, controls: controlsOf(members) })),
    ...displays,
  ];
  if (inputs.some(isWide)) {
    const all = results.flatMap(({ members }) => members);
    const [above, below] = [all.filter(isProminent), all.filter((output) => !isProminent(output))];
    return [
      { title: 'Results', columns: 2, controls: controlsOf(above) },
      ...main,
      { title: 'More results', columns: 2, controls: controlsOf(below) },
      { columns: 4, controls: [save] },
    ];
  }
  const beside = results.map(
    ({ title, members }): Section => ({ title, placement: 'results', controls: controlsOf(members) }),
  );
  const last = beside.pop() ?? { placement: 'results' };
  return [...main, ...beside, { ...last, controls: [...(last.controls ?? []), save] }];
}

/** The results that matter most, once more, so that a change on a later page is seen to have its effect. */
function reminder(outputs: Placed[], page: number): Group[] {
  const members = outputs.filter(isProminent).map((output) => ({
    ...output,
    control: { ...output.control, id: `${output.control.id}-page-${page + 1}` },
  }));
  return [{ title: 'Results', members }];
}

/** A schedule or a statement has a page to itself. Short ones share one. */
function gridPages(grids: PlacedGrid[]): Page[] {
  const toPage = (title: string, some: PlacedGrid[]): Page => ({
    title,
    sections: some.map(({ control }) => ({ controls: [control] })),
  });
  const short = grids.filter(({ rows }) => rows <= SHORT_GRID_ROWS);
  const shared = short.length > 1 ? short : [];
  const own = grids
    .filter((grid) => !shared.includes(grid))
    .map((grid) => toPage(tabTitle(grid.control.label ?? ''), [grid]));
  return shared.length > 0 ? [...own, toPage('Details', shared)] : own;
}

export function arrangePages(survey: Survey, { inputs, outputs, grids, charts }: Parts): PageInput[] {
  const title = mainTitle(survey, inputs, outputs);
  const [first = [], ...later] = divideIntoPages(groupsOf(survey, inputs, title, 'Inputs'));
  const results = withoutLoneResults(groupsOf(survey, withoutHeadingsOf(first, outputs), title, 'Results'));
  const isSmall = ({ rows, columns, position }: PlacedGrid): boolean =>
    rows <= SMALL_GRID.rows && columns <= SMALL_GRID.columns && position.sheet === outputs[0]?.position.sheet;
  const central = charts.filter(({ isCentral }) => isCentral).slice(0, CHARTS_ON_FIRST_PAGE);
  const otherCharts = charts
    .filter((chart) => !central.includes(chart))
    .map(({ control }) => ({ ...control, span: 1 }));
  const displays = [...central, ...grids.filter(isSmall)].map(({ control }) => ({ controls: [control] }));

  const more: Page[] = [
    ...later.map((groups, index) => ({
      title: tabTitle(groups[0]?.title ?? title),
      sections: inputSections(groups, [], reminder(outputs, index + 1), index + 1),
    })),
    ...gridPages(grids.filter((grid) => !isSmall(grid))),
    ...(otherCharts.length > 0
      ? [{ title: 'Charts', sections: [{ columns: Math.min(otherCharts.length, 2), controls: otherCharts }] }]
      : []),
  ];
  const isTakenOrLong = title.length > LONGEST_TAB || more.some((page) => page.title === title);
  const firstTitle = more.length > 0 && isTakenOrLong ? 'Overview' : tabTitle(title);
  const distinct = numberer();
  return [{ title: firstTitle, sections: inputSections(first, displays, results, 0) }, ...more].map(
    (page, index) => ({
      id: `page-${index + 1}`,
      title: distinct(page.title),
      sections: page.sections
        .filter(({ controls }) => controls?.length)
        .map((section, place) => ({
          id: `section-${index + 1}-${place + 1}`,
          ...section,
        })),
    }),
  );
}
