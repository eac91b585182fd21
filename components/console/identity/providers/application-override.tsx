'use client';

import { type ReactNode, useState } from 'react';
import {
  ChoiceSetting,
  FixedSetting,
  Pair,
  SecretSetting,
  SwitchSetting,
  TextSetting,
} from '@/components/console/settings/setting';
import type { ApplicationOverride as Override } from '@/lib/base/identity/provider';
import type { Named } from '@/lib/base/people';

interface ApplicationOverrideProps {
  application: Named;
  override?: Override;
  hasClient: boolean;
  hasSecret: boolean;
}

const offers = { '': 'As above', on: 'Offered, with its own settings', off: 'Not offered' };

export function ApplicationOverride({
  application,
  override,
  hasClient,
  hasSecret,
}: ApplicationOverrideProps): ReactNode {
  const [offer, setOffer] = useState(override ? (override.enabled ? 'on' : 'off') : '');
  const at = `applications.${application.id}`;
  const text = (key: 'buttonText' | 'iconUrl' | 'clientId' | 'scope', label: string): ReactNode => (
    <TextSetting name={`${at}.${key}`} label={label} placeholder="As above" value={override?.[key]} />
  );
  return (
    <fieldset
      aria-label={`Settings for ${application.name}`}
      className="flex min-w-0 flex-col gap-5 border-line border-t pt-5"
    >
      <ChoiceSetting name="" label={application.name} value={offer} options={offers} onChange={setOffer} />
      {offer && <FixedSetting name={`${at}.enabled`} value={offer === 'on'} />}
      {offer === 'on' && (
        <>
          <SwitchSetting
            name={`${at}.createsRegistration`}
            label="Register those who sign in to it"
            value={override?.createsRegistration ?? true}
          />
          <Pair>
            {text('buttonText', 'Its button text')}
            {text('iconUrl', 'Its icon')}
            {hasClient && (
              <>
                {text('clientId', 'Its client id')}
                <SecretSetting
                  name={`clientSecrets.${application.id}`}
                  label="Its client secret"
                  isStored={hasSecret}
                />
                {text('scope', 'Its scopes')}
              </>
            )}
          </Pair>
        </>
      )}
    </fieldset>
  );
}
