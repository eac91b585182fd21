import { Mail, Plus } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { newId } from '@/components/designer/state/commands';
import { useAsked } from '@/components/designer/use-asked';
import type { ViewProps } from '@/components/designer/view-props';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import type { MessagingSetup } from '@/lib/definition/messages/connections';
import { ItemEditor } from './item-editor';
import { type Addition, listOf, lists, newMessages } from './lists';
import { MessageList } from './message-list';

export function MessagesView(view: ViewProps): ReactNode {
  const { design, endpoint, target, edit } = view;
  const { definition } = design;
  const [setup, reloadSetup] = useAsked<MessagingSetup>(`${endpoint}/connectors`);
  const [chosen, select] = useState('');
  // DocuSign sends its user back here, naming the connector.
  useEffect(
    () => select(target?.id ?? new URLSearchParams(location.search).get('connector') ?? ''),
    [target],
  );
  const selectedId = listOf(definition, chosen)
    ? chosen
    : lists.flatMap(({ key }) => definition[key][0]?.id ?? [])[0];

  function add({ summary, add: change }: Addition): void {
    const id = newId();
    edit(summary, (current) => change(current, id));
    select(id);
  }

  if (!setup) return null;
  if (!setup.ok || selectedId === undefined) {
    return (
      <div className="mx-auto max-w-2xl p-10">
        {setup.ok ? (
          <EmptyState
            icon={Mail}
            title="Have a button tell people"
            description="Write an email, a post for a Slack channel or a request to sign, with values from the workbook. Then add it to a button’s events."
          >
            <div className="flex gap-2">
              {newMessages.map((addition) => (
                <Button key={addition.label} onClick={() => add(addition)}>
                  <Plus aria-hidden />
                  {addition.label}
                </Button>
              ))}
            </div>
          </EmptyState>
        ) : (
          <Notice tone="danger">
            {setup.refusal.message}{' '}
            <button type="button" onClick={reloadSetup}>
              Try again
            </button>
          </Notice>
        )}
      </div>
    );
  }
  const shared = { setup: setup.value, select };
  return (
    <div className="flex h-full">
      <MessageList {...shared} design={design} selectedId={selectedId} onAdd={add} />
      <ItemEditor key={selectedId} {...shared} id={selectedId} view={view} reloadSetup={reloadSetup} />
    </div>
  );
}
