import { clsx } from 'clsx';
import type { ReactNode } from 'react';

export interface TextCell {
  text: string;
  isNumber?: boolean;
  isError?: boolean;
}

interface TextGridProps {
  label: string;
  header?: TextCell[];
  rows: TextCell[][];
  className?: string;
}

/** Cells known only by their position, in a box that scrolls under a fixed header. */
export function TextGrid({ label, header, rows, className }: TextGridProps): ReactNode {
  const isNumeric = (column: number): boolean => rows.some((cells) => cells[column]?.isNumber);
  return (
    <section
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
      tabIndex={0}
      className={clsx('max-h-[40rem] scroll-hints overflow-auto rounded-lg border border-line', className)}
    >
      <table className="w-full text-left text-sm">
        {header && (
          <thead className="sticky top-0 bg-sunken text-muted">
            <tr>
              {[...header.entries()].map(([column, { text }]) =>
                text ? (
                  <th
                    key={column}
                    scope="col"
                    className={clsx('px-3 py-2 align-bottom font-medium', isNumeric(column) && 'text-right')}
                  >
                    {text}
                  </th>
                ) : (
                  <td key={column} />
                ),
              )}
            </tr>
          </thead>
        )}
        <tbody className="divide-y divide-line">
          {[...rows.entries()].map(([row, cells]) => (
            <tr key={row}>
              {[...cells.entries()].map(([column, { text, isNumber, isError }]) => (
                <td
                  key={column}
                  className={clsx(
                    'px-3 py-2',
                    isNumber && 'whitespace-nowrap text-right',
                    isError && 'text-danger',
                  )}
                >
                  {text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
