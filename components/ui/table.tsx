import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { cardClass } from './card';

export interface Column<Row> {
  key: string;
  header: string;
  /** Keeps the header for screen readers only. */
  hideHeader?: boolean;
  /** Stands in the header's place, such as a button that sorts. */
  headerControl?: ReactNode;
  sorted?: 'ascending' | 'descending';
  narrow?: boolean;
  alignRight?: boolean;
  cell: (row: Row) => ReactNode;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  rowKey: (row: Row) => string | number;
}

export function Table<Row>({ label, columns, rows, rowKey }: TableProps<Row>): ReactNode {
  return (
    <section
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
      tabIndex={0}
      className={clsx(cardClass, 'scroll-hints relative overflow-x-auto')}
    >
      <table className="w-full text-left text-sm">
        <thead>
          <tr className="border-line border-b text-muted">
            {columns.map(({ key, header, hideHeader, headerControl, sorted, narrow, alignRight }) => (
              <th
                key={key}
                scope="col"
                aria-sort={sorted}
                className={clsx(
                  'px-4 py-2.5 font-medium',
                  narrow && 'w-px pr-0 *:block',
                  alignRight && 'text-right',
                )}
              >
                {headerControl ?? (
                  <span className={hideHeader ? 'sr-only' : 'inline-block max-w-56 truncate align-bottom'}>
                    {header}
                  </span>
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="divide-y divide-line">
          {rows.map((row) => (
            <tr key={rowKey(row)}>
              {columns.map(({ key, narrow, alignRight, cell }) => (
                <td
                  key={key}
                  className={clsx('px-4 py-3', narrow && 'pr-0 *:block', alignRight && 'text-right')}
                >
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
