'use client';

import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';

interface RowListProps<Row> {
  /** What one row is, such as "field". */
  noun: string;
  /** At first. */
  rows: Row[];
  /** `row` is undefined for one that was added. */
  children: (row: Row | undefined, index: number) => ReactNode;
}

export function RowList<Row>({ noun, rows, children }: RowListProps<Row>): ReactNode {
  const [entries, setEntries] = useState<{ key: number; row?: Row }[]>(
    rows.map((row, key) => ({ key, row })),
  );
  return (
    <>
      {entries.map(({ key, row }, index) => (
        <fieldset
          key={key}
          aria-label={`${noun} ${index + 1}`}
          className="flex min-w-0 items-start gap-2 rounded-lg border border-line p-3"
        >
          <div className="flex min-w-0 flex-1 flex-col gap-3">{children(row, index)}</div>
          <Button
            variant="ghost"
            size="small"
            aria-label={`Remove ${noun} ${index + 1}`}
            onClick={() => setEntries(entries.toSpliced(index, 1))}
          >
            <X aria-hidden />
          </Button>
        </fieldset>
      ))}
      <Button
        size="small"
        className="self-start"
        onClick={() => setEntries([...entries, { key: (entries.at(-1)?.key ?? 0) + 1 }])}
      >
        <Plus aria-hidden />
        Add a {noun}
      </Button>
    </>
  );
}
