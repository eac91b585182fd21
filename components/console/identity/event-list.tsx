import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { cardClass } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { LocalTime } from '@/components/ui/local-time';
import type { LoggedEvent } from '@/lib/base/identity/event-log';

const labels = { error: 'Error', info: 'Information', debug: 'Debug' };

export function EventList({ events }: { events: LoggedEvent[] }): ReactNode {
  if (events.length === 0) {
    return (
      <EmptyState
        icon={ScrollText}
        title="Nothing to show"
        description="Try signing in through a provider. If it fails, the reason appears here, as does whatever a lambda prints."
      />
    );
  }
  return (
    <ol aria-label="Events" className={`${cardClass} divide-y divide-line text-sm`}>
      {events.map(({ id, at, level, source, message }) => (
        <li key={id} className="flex flex-col gap-1.5 px-4 py-3">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <Badge tone={level === 'error' ? 'danger' : 'neutral'}>{labels[level]}</Badge>
            <span className="wrap-anywhere font-medium">{source}</span>
            <span className="text-muted">
              <LocalTime iso={at} />
            </span>
          </div>
          <p className="wrap-anywhere whitespace-pre-wrap">{message}</p>
        </li>
      ))}
    </ol>
  );
}
