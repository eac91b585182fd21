import { sheetTitle } from '@/lib/definition/proposal/layout/heading';
import { bySheetOrder } from '@/lib/definition/proposal/ranking/candidate';
import type { Survey } from '@/lib/definition/proposal/survey';
import { isProminent, leadingSheetOf, type Placed, type PlacedGrid } from './placed';

/** The controls under one heading. */
export interface Group {
  title: string;
  members: (Placed | PlacedGrid)[];
}

const MOST_RESULT_GROUPS = 3;
/** In fields. Two stand side by side, so a row of a grid is about as tall as one. */
const LONGEST_SINGLE_PAGE = 24;
const LONGEST_PAGE = 18;
const SHORT_PAGE = 12;
const FEW_FIELDS = 2;
const GRID_FRAME = 2;
const ROWS_IN_VIEW = 13;
const MOST_COLUMNS_BESIDE_RESULTS = 8;

/** Prominent results come first, then the leading sheet. Within a sheet the workbook's own order holds. */
export function groupsOf(survey: Survey, placed: Placed[], mainTitle: string, untitled: string): Group[] {
  const leadingSheet = leadingSheetOf(placed);
  const leads = ({ position }: Placed): number => Number(position.sheet === leadingSheet);
  const ordered = placed.toSorted(
    (a, b) =>
      Number(isProminent(b)) - Number(isProminent(a)) ||
      leads(b) - leads(a) ||
      bySheetOrder(a.position, b.position),
  );
  const titleOf = (entry: Placed): string => {
    const { heading, position } = entry;
    if (heading && heading.text !== mainTitle) return heading.text;
    return (leads(entry) ? undefined : sheetTitle(survey.viewOf(position))) ?? untitled;
  };
  return [...Map.groupBy(ordered, titleOf)].map(([title, members]) => ({ title, members }));
}

/** A heading that stands over inputs would only be repeated over the results beside them. */
export function withoutHeadingsOf(inputs: Group[], outputs: Placed[]): Placed[] {
  return outputs.map((output) =>
    inputs.some(({ title }) => title === output.heading?.text) ? { ...output, heading: undefined } : output,
  );
}

/** A card for each lone result would push the rest out of sight. Labels differ, so they can share one. */
export function withoutLoneResults(groups: Group[]): Group[] {
  const lone = groups.slice(1).filter(({ members }) => members.length === 1);
  if (groups.length <= MOST_RESULT_GROUPS || lone.length < 2) return groups;
  const more = { title: 'More results', members: lone.flatMap(({ members }) => members) };
  return [...groups.filter((group) => !lone.includes(group)), more];
}

export function isWide({ members }: Group): boolean {
  return members.some((member) => 'columns' in member && member.columns > MOST_COLUMNS_BESIDE_RESULTS);
}

function lengthOf(groups: Group[]): number {
  return groups
    .flatMap(({ members }) => members)
    .reduce(
      (sum, member) => sum + ('rows' in member ? GRID_FRAME + Math.min(member.rows, ROWS_IN_VIEW) : 1),
      0,
    );
}

/** A long form is divided between its headings. Grids that need the whole width get pages of their own. */
export function divideIntoPages(groups: Group[]): Group[][] {
  const [narrow, wide] = [groups.filter((group) => !isWide(group)), groups.filter(isWide)];
  const isWideFirst = groups[0] === wide[0] && lengthOf(narrow) < SHORT_PAGE;
  const runs = lengthOf(narrow) <= FEW_FIELDS ? [groups] : isWideFirst ? [wide, narrow] : [narrow, wide];
  return runs.flatMap((run) => {
    if (run.length === 0) return [];
    if (lengthOf(run) <= LONGEST_SINGLE_PAGE) return [run];
    const pages: Group[][] = [];
    for (const group of run) {
      const page = pages.at(-1);
      const fits =
        page &&
        (lengthOf([...page, group]) <= LONGEST_PAGE ||
          Math.min(lengthOf(page), lengthOf([group])) <= FEW_FIELDS);
      if (fits) page.push(group);
      else pages.push([group]);
    }
    return pages;
  });
}
