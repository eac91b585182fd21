import type { ReactNode } from 'react';
import { More } from '@/components/console/settings/setting';
import { Card } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copyable';
import type { ProviderView } from '@/lib/base/identity/provider';

export function ProviderAddresses({ provider }: { provider: ProviderView }): ReactNode {
  const { certificate, callbackUrl, metadataUrl } = provider;
  return (
    <Card title="Enter this at the provider">
      <Copyable label={certificate ? 'Assertion consumer address' : 'Redirect address'} text={callbackUrl} />
      {certificate && (
        <>
          <Copyable label="Our entity id and metadata" text={metadataUrl} />
          <More title="Our certificate">
            <Copyable label="For encrypting assertions and checking our requests" text={certificate} />
          </More>
        </>
      )}
    </Card>
  );
}
