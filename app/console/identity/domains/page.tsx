import { Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import { forPage } from '@/app/console/page-guards';
import { WayList } from '@/components/account/way-list';
import { SectionHeading } from '@/components/console/section-heading';
import { TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copyable';
import { EmptyState } from '@/components/ui/empty-state';
import { listDomains } from '@/lib/server/identity/domains/domains';
import { listSigningKeys } from '@/lib/server/identity/provider/rotate-keys';
import { config } from '@/lib/server/platform/config';
import { addDomainAction } from './actions';
import { DomainCard } from './domain-card';

const keyStates = { signing: 'Signs', next: 'About to sign', old: 'Only verifies' };

export default async function DomainsPage(): Promise<ReactNode> {
  const domains = await forPage(listDomains);
  const keys = (await forPage(listSigningKeys)).map(({ id, createdAt, state }) => ({
    key: id,
    title: id,
    at: createdAt,
    end: (
      <Badge key={id} tone={state === 'signing' ? 'success' : 'neutral'}>
        {keyStates[state]}
      </Badge>
    ),
  }));
  return (
    <>
      <SectionHeading title="Domains" description="Your apps and sign-in pages, at an address of your own.">
        <SettingsDialog
          label="New domain"
          variant="primary"
          title="New domain"
          description="You need to be able to set DNS records for it."
          submit="Add domain"
          save={addDomainAction}
        >
          <TextSetting name="host" label="Host name" placeholder="login.example.com" />
        </SettingsDialog>
      </SectionHeading>
      {domains.map((domain) => (
        <DomainCard key={domain.id} domain={domain} />
      ))}
      {domains.length === 0 && (
        <EmptyState
          icon={Globe}
          title="No domains yet"
          description="Add one such as login.example.com, so that your own site at example.com can share its sign-in."
        />
      )}
      <Card
        title="Signing keys"
        description="They sign tokens and events. Whoever runs this installation rotates them, and tokens from before go on working."
      >
        <WayList label="Signing keys" ways={keys} />
        <Copyable label="Public keys (JWKS)" text={`${config().url}/.well-known/jwks.json`} />
      </Card>
    </>
  );
}
