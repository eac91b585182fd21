import type { Shown } from '@/lib/base/values';
import { workingControls } from './bindings';
import { isInputControl } from './controls';
import { type Design, findName, type Placed, perDesign, type ResolvedName } from './design';
import type { Condition } from './schema/common';

/** The ids of the pages, sections and controls in each state. What lies in a hidden one is hidden too. */
export interface States {
  hidden: Set<string>;
  disabled: Set<string>;
  required: Set<string>;
}

/** All that must hold for a control to be seen. */
function visibilityOf({ control, section, page }: Placed): Condition[] {
  return [page.visible, section.visible, control.visible];
}

/** All that must hold for a visitor to use it. */
export function gatesOf(placed: Placed): Condition[] {
  return 'enabled' in placed.control
    ? [...visibilityOf(placed), placed.control.enabled]
    : visibilityOf(placed);
}

export function isConditional(placed: Placed): boolean {
  return gatesOf(placed).some((gate) => typeof gate === 'object');
}

/** The names that have to be calculated before the states are known. */
export const conditionNames = perDesign((design): ResolvedName[] => {
  const conditions = [
    ...design.definition.pages.flatMap((page) => [page, ...page.sections].map(({ visible }) => visible)),
    ...workingControls(design).flatMap((placed) => [
      ...gatesOf(placed),
      isInputControl(placed.control) ? placed.control.required : 'never',
    ]),
  ];
  const names = conditions.flatMap(
    (condition) => (typeof condition === 'object' && findName(design, condition.name)) || [],
  );
  return [...new Set(names)].filter(({ type }) => type !== 'table');
});

/** As in IF, a number other than zero is true. An error or text is not, so a fault never opens anything up. */
export function isTrue(shown: Shown | undefined): boolean {
  return shown?.value === true || (typeof shown?.value === 'number' && shown.value !== 0);
}

export function statesOf(design: Design, values: ReadonlyMap<ResolvedName, Shown>): States {
  function holds(condition: Condition): boolean {
    if (typeof condition === 'string') return condition === 'always';
    const name = findName(design, condition.name);
    return isTrue(name && values.get(name));
  }
  const states: States = { hidden: new Set(), disabled: new Set(), required: new Set() };
  for (const page of design.definition.pages) {
    if (!holds(page.visible)) states.hidden.add(page.id);
    for (const { id, visible } of page.sections)
      if (!holds(page.visible) || !holds(visible)) states.hidden.add(id);
  }
  for (const placed of workingControls(design)) {
    const { control } = placed;
    if (!visibilityOf(placed).every(holds)) states.hidden.add(control.id);
    if ('enabled' in control && !holds(control.enabled)) states.disabled.add(control.id);
    if (isInputControl(control) && holds(control.required)) states.required.add(control.id);
  }
  return states;
}

export function isActive({ hidden, disabled }: States, id: string): boolean {
  return !hidden.has(id) && !disabled.has(id);
}

/** The ids of what no input can bring into view. A visitor's browser never hears of these. */
export const neverVisible = perDesign((design): ReadonlySet<string> => {
  const allTrue = new Map(conditionNames(design).map((name) => [name, { value: true, text: '' }]));
  return statesOf(design, allTrue).hidden;
});
