import { Webhook } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { EmptyState } from '@/components/ui/empty-state';
import { type Column, Table } from '@/components/ui/table';
import type { Subscription } from '@/lib/base/webhooks';
import { type SubscriptionActions, SubscriptionButtons } from './subscription-dialogs';

export function SubscriptionTable({
  subscriptions,
  ...actions
}: SubscriptionActions & { subscriptions: Subscription[] }): ReactNode {
  if (subscriptions.length === 0) {
    const description =
      'Choose New webhook to have another system hear of new records, documents and failures.';
    return <EmptyState icon={Webhook} title="No webhooks yet" description={description} />;
  }
  const columns: Column<Subscription>[] = [
    {
      key: 'address',
      header: 'Address and log',
      cell: ({ id, url, description }) => (
        <div className="flex max-w-sm flex-col items-start gap-0.5">
          <Link href={`/console/webhooks/${id}`} prefetch={false} className="link">
            {description || new URL(url).host}
          </Link>
          <span className="max-w-full truncate text-muted">{url}</span>
        </div>
      ),
    },
    {
      key: 'app',
      header: 'Events of',
      cell: ({ appId }) => actions.apps.find(({ id }) => id === appId)?.name ?? 'Every app',
    },
    {
      key: 'events',
      header: 'Events',
      cell: ({ eventTypes, active, sendsTokens }) => (
        <div className="flex flex-wrap gap-1">
          {!active && <Badge tone="warning">Paused</Badge>}
          {sendsTokens && <Badge tone="warning">With tokens</Badge>}
          {[...new Set(eventTypes)].map((type) => (
            <Badge key={type}>{type}</Badge>
          ))}
        </div>
      ),
    },
    {
      key: 'actions',
      header: 'Actions',
      hideHeader: true,
      alignRight: true,
      cell: (subscription) => <SubscriptionButtons subscription={subscription} {...actions} />,
    },
  ];
  return <Table label="Webhooks" columns={columns} rows={subscriptions} rowKey={({ id }) => id} />;
}
