'use client';

import { type ReactNode, useState } from 'react';
import { RowList } from '@/components/console/settings/row-list';
import { ChoiceSetting, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { type ApplicationSettings, type ExtraField, fieldTypeLabels } from '@/lib/base/identity/application';
import { keysOf } from '@/lib/base/identity/fields';
import { profileLabels } from '@/lib/base/identity/user';

const needs = { off: 'Not asked', optional: 'Optional', required: 'Required' };

function ExtraFieldRow({ field, at }: { field: ExtraField | undefined; at: string }): ReactNode {
  const [type, setType] = useState<string>(field?.type ?? 'text');
  return (
    <>
      <Pair>
        <TextSetting name={`${at}.label`} label="Label" placeholder="Company" value={field?.label} />
        <TextSetting
          name={`${at}.key`}
          label="Key in the registration's data"
          placeholder="company"
          value={field?.key}
        />
        <ChoiceSetting
          name={`${at}.type`}
          label="Kind"
          value={type}
          options={fieldTypeLabels}
          onChange={setType}
        />
        {type === 'choice' && (
          <TextSetting
            name={`${at}.options`}
            as="lines"
            rows={3}
            label="Choices, one on each line"
            value={field?.options.join('\n')}
          />
        )}
      </Pair>
      <SwitchSetting name={`${at}.required`} label="Must be answered" value={field?.required} />
    </>
  );
}

export function RegistrationSettings({
  settings,
  isHosted,
}: {
  settings: ApplicationSettings;
  isHosted: boolean;
}): ReactNode {
  const { enabled, profileFields, fields } = settings.selfRegistration;
  return (
    <>
      {!isHosted && (
        <SwitchSetting
          name="requiresRegistration"
          label="Turn away users who are not registered to it"
          help="Otherwise anyone with an account can sign in to it, with no roles."
          value={settings.requiresRegistration}
        />
      )}
      <SwitchSetting
        name="selfRegistration.enabled"
        label="Let people register themselves"
        help="Anyone who confirms an email address becomes a Limited user, with this application and its default roles."
        value={enabled}
      />
      <div className="grid gap-5 sm:grid-cols-3">
        {keysOf(profileLabels).map((key) => (
          <ChoiceSetting
            key={key}
            name={`selfRegistration.profileFields.${key}`}
            label={profileLabels[key]}
            value={profileFields[key]}
            options={needs}
          />
        ))}
      </div>
      <RowList noun="field" rows={fields}>
        {(field, index) => <ExtraFieldRow field={field} at={`selfRegistration.fields.${index}`} />}
      </RowList>
    </>
  );
}
