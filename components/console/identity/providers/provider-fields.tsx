import type { ReactNode } from 'react';
import { FixedSetting, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { Card } from '@/components/ui/card';
import {
  type ImportedMetadata,
  OWN_SECRET,
  type Protocol,
  type ProviderView,
} from '@/lib/base/identity/provider';
import type { Outcome } from '@/lib/base/outcome';
import type { Named } from '@/lib/base/people';
import { ApplicationOverride } from './application-override';
import { OAuthFields } from './oauth-fields';
import { SamlFields } from './saml-fields';
import { UserFields } from './user-fields';

interface ProviderFieldsProps {
  protocol: Protocol;
  provider?: ProviderView;
  applications: Named[];
  lambdas: Named[];
  importMetadata: (source: string) => Promise<Outcome<ImportedMetadata>>;
}

export function ProviderFields({
  protocol,
  provider,
  applications,
  lambdas,
  importMetadata,
}: ProviderFieldsProps): ReactNode {
  const settings = provider?.settings;
  const connection = settings?.connection;
  const hasSecret = (owner: string): boolean => provider?.storedSecrets.includes(owner) ?? false;
  return (
    <>
      <Card
        title="Connection"
        description={
          provider ? undefined : 'Once it is saved, this page shows what to enter at the provider.'
        }
      >
        <FixedSetting name="connection.protocol" value={protocol} />
        <TextSetting name="name" label="Name" placeholder="Company login" value={settings?.name} />
        {protocol === 'saml2' ? (
          <SamlFields
            connection={connection?.protocol === 'saml2' ? connection : undefined}
            importMetadata={importMetadata}
          />
        ) : (
          <OAuthFields
            isOidc={protocol === 'oidc'}
            connection={connection?.protocol === 'saml2' ? undefined : connection}
            hasSecret={hasSecret(OWN_SECRET)}
          />
        )}
      </Card>
      <Card
        title="Users"
        description="An admin's account is linked only after that admin has signed in here and confirmed it."
      >
        <UserFields settings={settings} lambdas={lambdas} />
      </Card>
      <Card title="Sign-in page">
        <SwitchSetting name="enabled" label="Let people sign in with it" value={settings?.enabled ?? true} />
        <Pair>
          <TextSetting
            name="buttonText"
            label="Button text"
            placeholder="Continue with …"
            value={settings?.buttonText}
          />
          <TextSetting
            name="iconUrl"
            label="Address of its icon"
            placeholder="https://…/icon.svg"
            value={settings?.iconUrl}
          />
        </Pair>
        <TextSetting
          name="domains"
          as="list"
          label="Email domains"
          placeholder="example.com, example.org"
          help="With domains there is no button: whoever types such an address is sent to the provider. It is trusted with those addresses, and with no others."
          value={settings?.domains.join(', ')}
        />
      </Card>
      <Card
        title="Applications"
        description="Signing in opens no app by itself. To let people into one, choose “Offered, with its own settings” for it below, or give it to them under People."
      >
        <SwitchSetting
          name="offeredByDefault"
          label="Offer it for the workspace and its applications"
          value={settings?.offeredByDefault ?? true}
        />
        <SwitchSetting
          name="registersByDefault"
          label="Register people to whichever application they sign in to"
          help="This opens every members' app to everyone who has an account at the provider."
          value={settings?.registersByDefault}
        />
        {applications.map(({ id, name }) => (
          <ApplicationOverride
            key={id}
            application={{ id, name }}
            override={settings?.applications[id]}
            hasClient={protocol !== 'saml2'}
            hasSecret={hasSecret(id)}
          />
        ))}
      </Card>
    </>
  );
}
