import type { ReactNode } from 'react';
import { WayList } from '@/components/account/way-list';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import {
  ChoiceSetting,
  FixedSetting,
  MomentSetting,
  TextSetting,
} from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { FOREVER } from '@/lib/base/identity/user-action';
import type { ActionKind } from '@/lib/server/identity/actions/action-kinds';
import type { ActionReason } from '@/lib/server/identity/actions/action-reasons';
import { isInForce, type TakenAction } from '@/lib/server/identity/actions/store-action';
import { cancelActionAction, prolongActionAction, takeActionAction } from './actions';

const until = (value?: Date): ReactNode => (
  <MomentSetting
    name="expiry"
    label="Until"
    help="Leave empty to end it yourself."
    value={value?.getTime()}
  />
);

function toWay(action: TakenAction) {
  const { id, kind, details, expiresAt, closedAt, createdAt } = action;
  const end = expiresAt && expiresAt < FOREVER ? expiresAt : undefined;
  const notes = [details.option, details.reason, details.comment].filter(Boolean);
  if (!isInForce(action))
    return {
      key: id,
      title: kind.name,
      detail: notes.join(' · '),
      at: closedAt ?? expiresAt ?? createdAt,
      end: expiresAt && <Badge>Over</Badge>,
    };
  const buttons = (
    <div className="flex gap-2">
      {!action.isLockOut && (
        <SettingsDialog
          label="Change"
          subject={kind.name}
          size="small"
          title={kind.name}
          description="Make it end sooner or later."
          submit="Save"
          save={prolongActionAction.bind(null, id)}
        >
          {until(end)}
        </SettingsDialog>
      )}
      <ConfirmDialog
        label="End now"
        title={`End ${kind.name}?`}
        description="It stays in this list."
        confirmLabel="End it"
        action={cancelActionAction.bind(null, id)}
      />
    </div>
  );
  return {
    key: id,
    title: kind.name,
    detail: [...notes, end ? 'Ends' : 'Has no end'].join(' · '),
    at: end,
    end: buttons,
  };
}

export function ActionsCard({
  userId,
  actions,
  kinds,
  reasons,
}: {
  userId: string;
  actions: TakenAction[];
  kinds: ActionKind[];
  reasons: ActionReason[];
}): ReactNode {
  return (
    <Card title="Actions">
      <WayList label="Actions" ways={actions.slice(0, 20).map(toWay)} />
      <div className="flex flex-wrap gap-2">
        {kinds
          .filter(({ settings }) => settings.active)
          .map(({ id, settings: { name, temporal, preventLogin, options } }) => (
            <SettingsDialog
              key={id}
              label={name}
              size="small"
              title={name}
              description={
                preventLogin
                  ? 'They are signed out, and cannot sign in meanwhile.'
                  : 'It is noted here, and your webhooks hear of it.'
              }
              submit="Take this action"
              save={takeActionAction.bind(null, userId)}
            >
              <FixedSetting name="kindId" value={id} />
              {temporal && until()}
              {options.length > 0 && (
                <ChoiceSetting
                  name="option"
                  label="Option"
                  options={Object.fromEntries(options.map((option) => [option.name, option.name]))}
                />
              )}
              {reasons.length > 0 && (
                <ChoiceSetting
                  name="reasonId"
                  label="Reason"
                  options={{
                    '': 'None',
                    ...Object.fromEntries(reasons.map((reason) => [reason.id, reason.text])),
                  }}
                />
              )}
              <TextSetting name="comment" label="Comment" />
            </SettingsDialog>
          ))}
      </div>
    </Card>
  );
}
