import { ChevronRight } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { cardClass } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import type { AppSummary } from '@/lib/base/app-summary';
import { countOf, MAX_COUNTED } from '@/lib/base/count-of';
import { accessLabel } from './access-choices';
import { StatusBadge } from './status-badge';

export function AppList({ apps }: { apps: AppSummary[] }): ReactNode {
  return (
    <ul aria-label="Apps" className={`${cardClass} divide-y divide-line overflow-hidden`}>
      {apps.map((app) => (
        <li key={app.id}>
          <Link
            href={`/console/apps/${app.id}`}
            prefetch={false}
            className="flex items-center gap-4 px-5 py-4 -outline-offset-2 hover:bg-canvas"
          >
            <div className="min-w-0 flex-1">
              <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
                <span className="truncate font-medium">{app.name}</span>
                <StatusBadge app={app} />
                {app.mismatched > 0 && <Badge tone="warning">Differs from Excel</Badge>}
              </div>
              <p className="mt-1 truncate text-muted text-sm">
                {app.workbookName} · {accessLabel(app.access)}
              </p>
            </div>
            <div className="text-right text-muted text-sm max-sm:hidden">
              <p className="text-ink">
                {app.records > MAX_COUNTED && 'Over '}
                {countOf(Math.min(app.records, MAX_COUNTED), 'record')}
              </p>
              <p className="mt-1">
                Created <LocalTime iso={app.createdAt.toISOString()} dateOnly />
              </p>
            </div>
            <ChevronRight aria-hidden className="size-4 shrink-0 text-muted" />
          </Link>
        </li>
      ))}
    </ul>
  );
}
