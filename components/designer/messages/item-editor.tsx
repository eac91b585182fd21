import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { InspectorFrame } from '@/components/controls/inspector/inspector-frame';
import type { Slot } from '@/components/controls/inspector/slot';
import { IconButton } from '@/components/designer/icon-button';
import { UsingButtons } from '@/components/designer/using-buttons';
import type { ViewProps } from '@/components/designer/view-props';
import type { Definition } from '@/lib/definition/definition';
import { type MessageList, removeItem, replaceItem } from '@/lib/definition/messages/edit-messages';
import { ConnectionPanel } from './connectors/connection-panel';
import { ConnectorFields } from './connectors/connector-fields';
import type { EditorProps } from './editor-props';
import { EmailFields } from './email-fields';
import { PreviewPanel } from './preview-panel';
import { SignatureFields } from './signature-fields';
import { SlackFields } from './slack-fields';

interface ItemEditorProps extends Omit<EditorProps<unknown>, 'item'> {
  id: string;
  view: ViewProps;
  reloadSetup: () => Promise<void>;
}

/** The fields of one message or connector, and beside them its preview or its connection. */
export function ItemEditor({ id, view, reloadSetup, ...shared }: ItemEditorProps): ReactNode {
  const { definition } = view.design;

  function fields<List extends MessageList>(
    list: List,
    render: (item: Slot<Definition[List][number]>) => ReactNode,
  ): ReactNode {
    const items: Definition[List][number][] = definition[list];
    const item = items.find((other) => other.id === id);
    if (!item) return null;
    const remove = (): void => view.edit(`Removed ${item.title}`, (current) => removeItem(current, list, id));
    return (
      <section
        aria-label="Settings"
        data-inspector
        className="w-104 shrink-0 overflow-y-auto border-line border-r bg-surface"
      >
        <header className="flex h-12 items-center justify-between gap-3 border-line border-b pr-2 pl-4">
          <h2 className="truncate font-semibold text-sm">{item.title || 'Untitled'}</h2>
          <IconButton icon={Trash2} label="Remove" onClick={remove} />
        </header>
        <InspectorFrame
          {...view}
          elementId={id}
          value={item}
          onChange={(next, changed) =>
            view.edit(
              `Change ${item.title}`,
              (current) => replaceItem(current, list, next),
              `${id} ${changed}`,
            )
          }
        >
          {render}
        </InspectorFrame>
      </section>
    );
  }

  const connector = definition.connectors.find((other) => other.id === id);
  return (
    <>
      {fields('emails', (item) => (
        <EmailFields {...shared} item={item} />
      ))}
      {fields('slackPosts', (item) => (
        <SlackFields {...shared} item={item} />
      ))}
      {fields('signatureRequests', (item) => (
        <SignatureFields {...shared} item={item} />
      ))}
      {fields('connectors', (item) => (
        <ConnectorFields {...shared} item={item} />
      ))}
      <div className="min-w-0 flex-1 overflow-y-auto">
        <div className="mx-auto flex max-w-3xl flex-col gap-5 p-6">
          {connector ? (
            <ConnectionPanel
              connector={connector}
              setup={shared.setup}
              view={view}
              reloadSetup={reloadSetup}
            />
          ) : (
            <>
              <UsingButtons id={id} view={view} />
              <PreviewPanel id={id} setup={shared.setup} view={view} />
            </>
          )}
        </div>
      </div>
    </>
  );
}
