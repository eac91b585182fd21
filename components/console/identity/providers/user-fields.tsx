import type { ReactNode } from 'react';
import { ChoiceSetting, More, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { keysOf } from '@/lib/base/identity/fields';
import { attributeLabels, linkingLabels, type ProviderSettings } from '@/lib/base/identity/provider';
import type { Named } from '@/lib/base/people';

export function UserFields({
  settings,
  lambdas,
}: {
  settings?: ProviderSettings;
  lambdas: Named[];
}): ReactNode {
  return (
    <>
      <Pair>
        <ChoiceSetting
          name="linking"
          label="Find their account"
          value={settings?.linking}
          options={linkingLabels}
        />
        <ChoiceSetting
          name="newUserRole"
          label="Role of new users"
          value={settings?.newUserRole}
          options={{ limited: 'Limited', standard: 'Standard' }}
        />
      </Pair>
      <SwitchSetting
        name="trustsEmail"
        label="Trust the email addresses that it sends"
        help="Only if people cannot choose their own address there. Otherwise an address that it does not call verified is confirmed by mail before it opens an existing account."
        value={settings?.trustsEmail}
      />
      <More title="Attribute map" open={Object.keys(settings?.attributeMap ?? {}).length > 0}>
        <p className="text-muted text-sm">
          Standard claims are read by themselves. For others, write a path into the profile, such as
          /name/first.
        </p>
        <Pair>
          {keysOf(attributeLabels).map((key) => (
            <TextSetting
              key={key}
              name={`attributeMap.${key}`}
              label={attributeLabels[key]}
              value={settings?.attributeMap[key]}
            />
          ))}
        </Pair>
      </More>
      <ChoiceSetting
        name="lambdaId"
        label="Reconcile lambda"
        help="Code that sets roles and data at each sign-in. Write one under Lambdas."
        value={settings?.lambdaId ?? ''}
        options={{ '': 'None', ...Object.fromEntries(lambdas.map(({ id, name }) => [id, name])) }}
      />
      <SwitchSetting
        name="debug"
        label="Write what it sends to the event log"
        help="For setting up an attribute map. This includes personal data, but no tokens."
        value={settings?.debug}
      />
    </>
  );
}
