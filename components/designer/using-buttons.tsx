import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Menu } from '@/components/ui/menu';
import { deliveryKinds } from '@/lib/base/deliveries';
import type { Definition } from '@/lib/definition/definition';
import { placedControls } from '@/lib/definition/design';
import { addToButton, processesOf } from '@/lib/definition/messages/button-events';
import { type ButtonEvent, MOST_EVENTS, type OutgoingEvent } from '@/lib/definition/schema/button';
import type { ViewProps } from './view-props';

const fileWords = {
  by: 'Made by',
  none: 'No button makes this file yet.',
  menu: 'Download it when this is pressed',
};
const messageWords = {
  by: 'Sent by',
  none: 'No button sends this yet.',
  menu: 'Send it when this is pressed',
};

/** A long form has a Save on each page, and only the page tells them apart. */
function namedButtons(definition: Definition): { id: string; name: string; events: ButtonEvent[] }[] {
  const buttons = placedControls(definition).flatMap(({ control, page }) =>
    control.kind === 'button' ? { ...control, label: control.label || 'Button', page } : [],
  );
  return buttons.map(({ id, label, page, events }) => {
    const hasTwin = buttons.some((other) => other.id !== id && other.label === label);
    return { id, events, name: hasTwin ? `${label} (${page.title})` : label };
  });
}

/** Says which buttons make a file or send a message, and adds it to another. */
export function UsingButtons({ id, view: { design, edit } }: { id: string; view: ViewProps }): ReactNode {
  const kind = deliveryKinds.find((each) =>
    processesOf(design.definition, each).some((process) => process.id === id),
  );
  if (!kind) return null;
  const isFile = kind === 'print' || kind === 'export';
  const added: OutgoingEvent = isFile ? { kind, process: id, download: true } : { kind, process: id };
  const words = isFile ? fileWords : messageWords;
  const buttons = namedButtons(design.definition);
  const using = buttons.filter(({ events }) =>
    events.some((event) => 'process' in event && event.process === id),
  );
  const items = buttons
    .filter((button) => !using.includes(button) && button.events.length < MOST_EVENTS)
    .map(({ id: buttonId, name }) => ({
      label: name,
      onSelect: () => edit(`Added an event to “${name}”`, (current) => addToButton(current, buttonId, added)),
    }));
  const labels = new Intl.ListFormat('en').format(using.map(({ name }) => `“${name}”`));
  return (
    <div className="flex min-h-8 items-center justify-between gap-4 text-sm">
      <p role="status">{using.length > 0 ? `${words.by} the button ${labels}.` : words.none}</p>
      {items.length > 0 && (
        <Menu heading={words.menu} items={items} trigger={<Button size="small">Add to a button</Button>} />
      )}
    </div>
  );
}
