import type { ReactNode } from 'react';
import { LocalTime } from '@/components/ui/local-time';

export interface Way {
  key: string;
  title: string;
  detail?: string;
  at?: Date;
  /** A button that removes it, or a badge. */
  end: ReactNode;
}

/** Sessions, passkeys or linked identities. */
export function WayList({ label, ways, empty }: { label: string; ways: Way[]; empty?: string }): ReactNode {
  if (ways.length === 0) return empty && <p className="text-muted text-sm">{empty}</p>;
  return (
    <ul aria-label={label} className="divide-y divide-line text-sm">
      {ways.map(({ key, title, detail, at, end }) => (
        <li
          key={key}
          className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 py-3 first:pt-0 last:pb-0"
        >
          <div className="wrap-anywhere min-w-0 flex-1 basis-40">
            <p className="font-medium">{title}</p>
            <p className="text-muted">
              {detail}
              {detail && at && ' · '}
              {at && <LocalTime iso={at.toISOString()} />}
            </p>
          </div>
          {end}
        </li>
      ))}
    </ul>
  );
}
