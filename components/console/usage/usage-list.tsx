import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { cardClass } from '@/components/ui/card';
import { describeAmount, type QuotaUsage, quotaKinds, quotaRemedy } from '@/lib/base/quotas';

const NEARLY_FULL = 0.9;

function UsageCard({ name, used, quota }: QuotaUsage): ReactNode {
  const isFull = used >= quota;
  const share = isFull ? 1 : used / quota;
  return (
    <li className={clsx(cardClass, 'flex flex-col gap-3 p-5')}>
      <div className="flex items-center justify-between gap-2">
        <h2 className="font-medium text-sm">{quotaKinds[name].label}</h2>
        {share >= NEARLY_FULL && (
          <Badge tone={isFull ? 'danger' : 'warning'}>{isFull ? 'Full' : 'Nearly full'}</Badge>
        )}
      </div>
      <p className="text-muted text-sm tabular-nums">
        <span className="font-semibold text-2xl text-ink tracking-tight">{describeAmount(name, used)}</span>{' '}
        of {describeAmount(name, quota)}
      </p>
      <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-sunken">
        <div
          className={clsx('h-full', isFull ? 'bg-danger' : 'bg-accent')}
          style={{ width: `${100 * share}%` }}
        />
      </div>
      {share >= NEARLY_FULL && <p className="text-muted text-sm">{quotaRemedy(name)}</p>}
    </li>
  );
}

export function UsageList({ usage }: { usage: QuotaUsage[] }): ReactNode {
  return (
    <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
      {usage.map((one) => (
        <UsageCard key={one.name} {...one} />
      ))}
    </ul>
  );
}
