import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Column } from '@/components/ui/table';

export function column<Row>(header: string, cell: (row: Row) => ReactNode): Column<Row> {
  return { key: header, header, cell };
}

export function linkColumn<Row>(
  header: string,
  link: (row: Row) => [href: string, text: string],
): Column<Row> {
  return column(header, (row) => {
    const [href, text] = link(row);
    return (
      <Link href={href} prefetch={false} className="font-medium text-accent-ink hover:underline">
        {text}
      </Link>
    );
  });
}

export function buttonsColumn<Row>(buttons: (row: Row) => ReactNode): Column<Row> {
  return {
    ...column('Actions', (row: Row) => <div className="flex justify-end gap-2">{buttons(row)}</div>),
    hideHeader: true,
  };
}
