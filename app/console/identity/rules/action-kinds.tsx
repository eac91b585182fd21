import type { ReactNode } from 'react';
import { deleteActionKindAction, saveActionKindAction } from '@/app/console/identity/actions';
import { WayList } from '@/components/account/way-list';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { FixedSetting, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import type { ActionKind } from '@/lib/server/identity/actions/action-kinds';

function KindDialog({ kind }: { kind?: ActionKind }): ReactNode {
  const settings = kind?.settings;
  return (
    <SettingsDialog
      label={kind ? 'Change' : 'New action'}
      subject={settings?.name}
      size="small"
      title={settings?.name ?? 'New action'}
      description="Your own systems hear of it through a webhook."
      submit="Save action"
      save={saveActionKindAction.bind(null, kind?.id)}
    >
      <TextSetting name="name" label="Name" value={settings?.name} />
      {settings ? (
        <>
          <FixedSetting name="temporal" value={settings.temporal} />
          <FixedSetting name="preventLogin" value={settings.preventLogin} />
        </>
      ) : (
        <>
          <SwitchSetting name="temporal" label="It lasts for a time" value />
          <SwitchSetting name="preventLogin" label="It keeps the user out meanwhile" />
        </>
      )}
      <TextSetting
        name="options"
        as="lines"
        rows={2}
        label="Options to choose from, one on each line"
        value={settings?.options.map(({ name }) => name).join('\n')}
      />
      <SwitchSetting
        name="sendEndEvent"
        label="Send an event when it ends"
        value={settings?.sendEndEvent ?? true}
      />
      <SwitchSetting name="active" label="It can be taken" value={settings?.active ?? true} />
    </SettingsDialog>
  );
}

export function ActionKinds({ kinds }: { kinds: ActionKind[] }): ReactNode {
  const ways = kinds.map((kind) => {
    const { id, settings, isBuiltIn } = kind;
    const buttons = (
      <div key={id} className="flex gap-2">
        <KindDialog kind={kind} />
        <ConfirmDialog
          label="Delete"
          title={`Delete ${settings.name}?`}
          description="Wherever it was taken, it ends and is forgotten."
          confirmLabel="Delete action"
          action={deleteActionKindAction.bind(null, id)}
        />
      </div>
    );
    const lasting = settings.preventLogin ? 'Keeps someone out for a time' : 'Lasts for a time';
    return {
      key: id,
      title: settings.name,
      detail: settings.temporal ? lasting : 'Is noted once',
      end: isBuiltIn ? <Badge key={id}>Built in</Badge> : buttons,
    };
  });
  return (
    <Card title="Actions on users" description="What an admin can do on a user's page.">
      <WayList label="Actions" ways={ways} />
      <div>
        <KindDialog />
      </div>
    </Card>
  );
}
