import { ScrollText } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import { LocalTime } from '@/components/ui/local-time';
import { type Column, Table } from '@/components/ui/table';
import { type AuditEntry, auditActions } from '@/lib/base/audit-actions';
import { shortReference } from '@/lib/base/ids';

/** `appIds` are the apps that still exist. */
export function AuditTable({ entries, appIds }: { entries: AuditEntry[]; appIds: string[] }): ReactNode {
  if (entries.length === 0)
    return (
      <EmptyState
        icon={ScrollText}
        title="Nothing to show"
        description="Changes to apps, records and people appear here. Try fewer filters."
      />
    );

  function recordOf({ action, appId, recordId }: AuditEntry): ReactNode {
    if (!recordId || action === 'record.erased' || !appIds.includes(appId ?? ''))
      return recordId && shortReference(recordId);
    return (
      <Link href={`/console/apps/${appId}/records/${recordId}`} prefetch={false} className="link">
        {shortReference(recordId)}
      </Link>
    );
  }

  const columns: Column<AuditEntry>[] = [
    {
      key: 'action',
      header: 'What',
      cell: ({ action, detail }) => (
        <div className="min-w-48">
          <span className="font-medium">{auditActions[action]}</span>
          <span className="wrap-anywhere block text-muted">{detail}</span>
        </div>
      ),
    },
    { key: 'app', header: 'App', cell: ({ appName }) => appName },
    { key: 'record', header: 'Record', cell: recordOf },
    { key: 'actor', header: 'Who', cell: ({ actor }) => actor },
    { key: 'at', header: 'When', cell: ({ at }) => <LocalTime iso={at} /> },
  ];
  return <Table label="Audit log" columns={columns} rows={entries} rowKey={({ id }) => id} />;
}
