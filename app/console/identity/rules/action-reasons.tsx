import type { ReactNode } from 'react';
import { WayList } from '@/components/account/way-list';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import type { ActionReason } from '@/lib/server/identity/actions/action-reasons';
import { deleteReasonAction, saveReasonAction } from './actions';

function ReasonDialog({ reason }: { reason?: ActionReason }): ReactNode {
  return (
    <SettingsDialog
      label={reason ? 'Change' : 'New reason'}
      subject={reason?.text}
      size="small"
      title={reason?.text ?? 'New reason'}
      description="Actions that were taken keep the reason as it was."
      submit="Save reason"
      save={saveReasonAction.bind(null, reason?.id)}
    >
      <TextSetting name="text" label="Reason" value={reason?.text} />
      <TextSetting name="code" label="Code" help="What your own systems know it by." value={reason?.code} />
    </SettingsDialog>
  );
}

export function ActionReasons({ reasons }: { reasons: ActionReason[] }): ReactNode {
  const ways = reasons.map((reason) => ({
    key: reason.id,
    title: reason.text,
    detail: reason.code,
    end: (
      <div key={reason.id} className="flex gap-2">
        <ReasonDialog reason={reason} />
        <ConfirmDialog
          label="Delete"
          title={`Delete ${reason.text}?`}
          description="Actions that were taken for it keep it."
          confirmLabel="Delete reason"
          action={deleteReasonAction.bind(null, reason.id)}
        />
      </div>
    ),
  }));
  return (
    <Card title="Reasons for actions">
      <WayList
        label="Reasons"
        ways={ways}
        empty="Add some, and an admin can choose one when taking an action."
      />
      <div>
        <ReasonDialog />
      </div>
    </Card>
  );
}
