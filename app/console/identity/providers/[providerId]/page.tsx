import type { ReactNode } from 'react';
import { importMetadataAction, saveProviderAction } from '@/app/console/identity/actions';
import { forPage } from '@/app/console/page-guards';
import { ProviderAddresses } from '@/components/console/identity/providers/provider-addresses';
import { ProviderFields } from '@/components/console/identity/providers/provider-fields';
import { SectionHeading } from '@/components/console/section-heading';
import { SettingsForm } from '@/components/console/settings/settings-form';
import { keysOf } from '@/lib/base/identity/fields';
import { lambdaTypeFor } from '@/lib/base/identity/lambda';
import { protocolLabels } from '@/lib/base/identity/provider';
import { listApplications } from '@/lib/server/identity/applications/applications';
import { readProvider } from '@/lib/server/identity/federation/providers';
import { listLambdas } from '@/lib/server/identity/lambdas/lambdas';

/** A protocol's name in the id's place asks for a new provider. */
export default async function ProviderPage({
  params,
}: {
  params: Promise<{ providerId: string }>;
}): Promise<ReactNode> {
  const { providerId } = await params;
  const wanted = keysOf(protocolLabels).find((protocol) => protocol === providerId);
  const provider = wanted ? undefined : await forPage((actor) => readProvider(actor, providerId));
  const protocol = provider?.settings.connection.protocol ?? wanted ?? 'oidc';
  const lambdas = (await forPage(listLambdas)).filter(({ type }) => type === lambdaTypeFor(protocol));
  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <SectionHeading
        title={provider?.settings.name ?? 'New provider'}
        description={protocolLabels[protocol]}
      />
      {provider && <ProviderAddresses provider={provider} />}
      <SettingsForm save={saveProviderAction.bind(null, provider?.id)} submit="Save provider">
        <ProviderFields
          {...{ protocol, provider, lambdas }}
          applications={await forPage(listApplications)}
          importMetadata={importMetadataAction}
        />
      </SettingsForm>
    </div>
  );
}
