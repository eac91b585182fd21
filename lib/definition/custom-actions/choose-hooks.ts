import type { Detected } from '@/lib/base/hooks';
import { type HookName, isLifecycleHook } from '@/lib/base/hooks';
import type { ControlOf } from '@/lib/definition/controls';
import type { Design } from '@/lib/definition/design';
import type { ButtonEvent } from '@/lib/definition/schema/button';
import type { CustomAction } from './schema';

type Button = Pick<ControlOf<'button'>, 'hooks' | 'events'>;

/** The event that a button must have for a hook to run. */
const eventOfHook: Partial<Record<HookName, ButtonEvent['kind']>> = {
  beforeSave: 'save',
  afterSave: 'save',
  beforePrint: 'print',
  afterPrint: 'print',
  beforeEmail: 'email',
  afterEmail: 'email',
  beforeExcelExport: 'export',
  afterExcelExport: 'export',
};

/** In the designer, an action that has not been saved yet has none. */
export function detectedOf({ facts: { actions = {} } }: Design, id: string): Detected {
  return (Object.hasOwn(actions, id) && actions[id]) || { hooks: [] };
}

export function canRunOn({ events }: Pick<Button, 'events'>, hook: HookName): boolean {
  const needed = eventOfHook[hook];
  return needed === undefined || events.some(({ kind }) => kind === needed);
}

/** The actions whose hook of this name runs, in order. One that cannot be loaded is among them, and so fails aloud. */
export function actionsAt(design: Design, hook: HookName, button?: Button): CustomAction[] {
  const active = design.definition.customActions.filter((action) => action.active);
  if (isLifecycleHook(hook)) return active.filter(({ id }) => detectedOf(design, id).hooks.includes(hook));
  if (!button || !canRunOn(button, hook)) return [];
  return button.hooks.flatMap(
    (attached) => (attached.hook === hook && active.find(({ id }) => id === attached.action)) || [],
  );
}

/** A button with hooks around the calculation calculates, also if it has no event that would. */
export function eventsOf(design: Design, button: Button): ButtonEvent[] {
  const { events } = button;
  const hasHooks = (['beforeCalculation', 'afterCalculation'] as const).some(
    (hook) => actionsAt(design, hook, button).length > 0,
  );
  const isLocal = events.every(({ kind }) => kind === 'navigate' || kind === 'reset');
  return hasHooks && isLocal ? [{ kind: 'calculate' }, ...events] : events;
}
