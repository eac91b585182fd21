import { KeyRound } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { deleteProviderAction } from '@/app/console/identity/actions';
import { forPage } from '@/app/console/page-guards';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { SectionHeading } from '@/components/console/section-heading';
import { buttonsColumn, column, linkColumn } from '@/components/console/table-columns';
import { Badge } from '@/components/ui/badge';
import { buttonClass } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Table } from '@/components/ui/table';
import { type ProviderView, protocolLabels } from '@/lib/base/identity/provider';
import { listProviders } from '@/lib/server/identity/federation/providers';

const columns = [
  linkColumn<ProviderView>('Name', ({ id, settings }) => [
    `/console/identity/providers/${id}`,
    settings.name,
  ]),
  column<ProviderView>('Protocol', ({ settings }) => protocolLabels[settings.connection.protocol]),
  column<ProviderView>('Reached by', ({ settings }) => settings.domains.join(', ') || 'A button'),
  column<ProviderView>('Status', ({ settings }) =>
    settings.enabled ? <Badge tone="success">On</Badge> : <Badge>Off</Badge>,
  ),
  buttonsColumn<ProviderView>(({ id, settings }) => (
    <ConfirmDialog
      label="Delete"
      title={`Delete ${settings.name}?`}
      description="Its users stay, but their links to it are lost. Those without a password will have to choose one."
      confirmLabel="Delete provider"
      action={deleteProviderAction.bind(null, id)}
    />
  )),
];

export default async function ProvidersPage(): Promise<ReactNode> {
  const providers = await forPage(listProviders);
  return (
    <>
      <SectionHeading
        title="Identity providers"
        description="People sign in with an account that they already have."
      >
        {Object.entries(protocolLabels).map(([protocol, label]) => (
          <Link
            key={protocol}
            href={`/console/identity/providers/${protocol}`}
            prefetch={false}
            className={buttonClass()}
          >
            Add {label}
          </Link>
        ))}
      </SectionHeading>
      {providers.length > 0 ? (
        <Table label="Identity providers" columns={columns} rows={providers} rowKey={({ id }) => id} />
      ) : (
        <EmptyState
          icon={KeyRound}
          title="No identity providers yet"
          description="Add your company's, such as Microsoft Entra, Okta or Google. If it offers OpenID Connect, choose that."
        />
      )}
    </>
  );
}
