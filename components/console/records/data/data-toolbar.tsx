import { Search, Trash2, Upload, X } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode, SubmitEvent } from 'react';
import { Button, buttonClass } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/input';
import { type DataPage, type DataQuery, operatorLabel } from '@/lib/definition/records/record-query';
import { ColumnsDialog } from './columns-dialog';
import { ExportDialog } from './export-dialog';
import { FilterDialog } from './filter-dialog';
import type { Picked } from './picked';

interface DataToolbarProps {
  appId: string;
  page: DataPage;
  picked: Picked;
  manages: boolean;
  mayImport: boolean;
  show: (changes: DataQuery) => void;
}

export function DataToolbar({ appId, page, picked, manages, mayImport, show }: DataToolbarProps): ReactNode {
  const { search = '', status = '', deleted = false, where = [] } = page.query;

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    show({ search: String(new FormData(event.currentTarget).get('search')) });
  }

  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <search className="min-w-48 flex-1">
          <form onSubmit={submit}>
            <Input
              key={search}
              name="search"
              type="search"
              aria-label="Search records"
              placeholder="Search, then press Enter"
              defaultValue={search}
              before={<Search aria-hidden className="size-4" />}
              scale="small"
            />
          </form>
        </search>
        <Select
          aria-label="Show status"
          scale="small"
          value={status}
          onChange={({ target }) => show({ status: target.value })}
        >
          <option value="">Any status</option>
          {page.statuses.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </Select>
        <FilterDialog fields={page.fields} add={(condition) => show({ where: [...where, condition] })} />
        <ColumnsDialog fields={page.fields} shown={page.shown} choose={(columns) => show({ columns })} />
        {manages && (
          <Button
            size="small"
            aria-pressed={deleted}
            variant={deleted ? 'primary' : 'secondary'}
            onClick={() => show({ deleted: !deleted })}
          >
            <Trash2 aria-hidden />
            Deleted
          </Button>
        )}
        <ExportDialog appId={appId} page={page} picked={picked} />
        {mayImport && (
          <Link
            href={`/console/apps/${appId}/records/import`}
            prefetch={false}
            className={buttonClass({ size: 'small' })}
          >
            <Upload aria-hidden />
            Import
          </Link>
        )}
      </div>
      {where.length > 0 && (
        <ul aria-label="Filters" className="flex flex-wrap gap-2">
          {[...where.entries()].map(([index, [key, operator, value]]) => {
            const { title = key, type } = page.fields.find((field) => field.key === key) ?? {};
            const text = `${title} ${operatorLabel(operator, type)} ${value}`.trim();
            return (
              <li
                key={index}
                className="flex items-center gap-1 rounded-lg bg-accent-soft pl-2.5 text-accent-ink text-sm"
              >
                <span className="wrap-anywhere">{text}</span>
                <button
                  type="button"
                  aria-label={`Remove filter: ${text}`}
                  onClick={() => show({ where: where.toSpliced(index, 1) })}
                  className="grid size-7 cursor-pointer place-items-center rounded-lg"
                >
                  <X aria-hidden className="size-3.5" />
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </>
  );
}
