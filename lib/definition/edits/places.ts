import type { Definition, Page, Section } from '@/lib/definition/definition';
import { type Level, type Located, placements, sectionsOn, siblingsOf } from './locate';

/**
 * A gap in a list of pages, sections or controls: before one of them, or else at the end. Unlike an index, it means
 * the same after the element that is on its way there has been taken out.
 */
export type Place = { beforeId?: string } & (
  | { level: 'page' }
  | { level: 'section'; pageId: string; placement: Section['placement'] }
  | { level: 'control'; sectionId: string }
);

/** Equal for the gaps of one list. */
function listOf(place: Place): string {
  if (place.level === 'page') return '';
  return place.level === 'section' ? `${place.pageId} ${place.placement}` : place.sectionId;
}

export function isSamePlace(a: Place | undefined, b: Place | undefined): boolean {
  return a && b ? listOf(a) === listOf(b) && a.beforeId === b.beforeId : a === b;
}

export function placeBefore(element: Located): Place {
  const beforeId = element.value.id;
  if (element.level === 'page') return { level: 'page', beforeId };
  if (element.level === 'control') return { level: 'control', sectionId: element.section.id, beforeId };
  return { level: 'section', pageId: element.page.id, placement: element.value.placement, beforeId };
}

/** This is also the gap that the element leaves when it is taken out. */
export function placeAfter(definition: Definition, element: Located): Place {
  const siblings = siblingsOf(definition, element);
  return { ...placeBefore(element), beforeId: siblings[siblings.indexOf(element.value) + 1]?.id };
}

/** For a control: the end of the last section on that side, or a new section. */
export function placeAtEnd(page: Page, placement: Section['placement']): Place {
  const last = sectionsOn(page, placement).at(-1);
  return last ? { level: 'control', sectionId: last.id } : { level: 'section', pageId: page.id, placement };
}

/** Everywhere an element can go, in reading order. A control can also start a section at the end of each side. */
export function placesFor({ pages }: Definition, level: Level, movedId?: string): Place[] {
  const gaps = (list: { id: string }[], end: Place): Place[] => [
    ...list.filter(({ id }) => id !== movedId).map(({ id }) => ({ ...end, beforeId: id })),
    end,
  ];
  if (level === 'page') return gaps(pages, { level });
  return pages.flatMap((page) =>
    placements.flatMap((placement) => {
      const sections = sectionsOn(page, placement);
      const end: Place = { level: 'section', pageId: page.id, placement };
      if (level === 'section') return gaps(sections, end);
      return [...sections.flatMap(({ id, controls }) => gaps(controls, { level, sectionId: id })), end];
    }),
  );
}

/** The next of `places` in a direction; with `byList`, the nearest one in another list. */
export function stepFrom(places: Place[], from: Place, step: 1 | -1, byList = false): Place | undefined {
  const ordered = step === 1 ? places : places.toReversed();
  const ahead = ordered.slice(ordered.findIndex((place) => isSamePlace(place, from)) + 1);
  return ahead.find((place) => !byList || listOf(place) !== listOf(from));
}

/** One step up or down for an element, on into the next section or page. */
export function placeBeside(definition: Definition, element: Located, step: 1 | -1): Place | undefined {
  const places = placesFor(definition, element.level, element.value.id);
  const existing = places.filter(({ level }) => level === element.level);
  return stepFrom(existing, placeAfter(definition, element), step);
}
