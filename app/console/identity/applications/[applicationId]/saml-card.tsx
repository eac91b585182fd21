import type { ReactNode } from 'react';
import { changeApplicationAction } from '@/app/console/identity/applications/actions';
import { forPage } from '@/app/console/page-guards';
import { More } from '@/components/console/settings/setting';
import { SettingsForm } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copyable';
import type { Application } from '@/lib/base/identity/application';
import type { Lambda } from '@/lib/base/identity/lambda';
import { readSamlDetails } from '@/lib/server/identity/saml-provider/read-details';
import { SamlServiceFields } from './saml-service-fields';

export async function SamlCard({
  application: { id, settings },
  lambdas,
}: {
  application: Application;
  lambdas: Lambda[];
}): Promise<ReactNode> {
  const details = await forPage((actor) => readSamlDetails(actor, id));
  return (
    <>
      <Card title="SAML" description="For a service that signs its users in here with SAML 2.">
        <More title="The service's settings" open={settings.saml.enabled}>
          <SettingsForm save={changeApplicationAction.bind(null, id)} submit="Save SAML">
            <SamlServiceFields saml={settings.saml} lambdas={lambdas} />
          </SettingsForm>
        </More>
      </Card>
      {details && (
        <Card title="Enter this at the SAML service" description="Most services need only the metadata.">
          <Copyable label="Our entity id and metadata" text={details.entityId} />
          <Copyable label="Sign-on address" text={details.login} />
          <Copyable label="Sign-out address" text={details.logout} />
          {settings.saml.allowsInitiated && (
            <Copyable label="Link that begins a sign-in" text={details.initiate} />
          )}
          <More title="Our certificate">
            <Copyable label="For checking our signatures" text={details.certificate} />
          </More>
        </Card>
      )}
    </>
  );
}
