import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { TextGrid } from '@/components/ui/text-grid';
import type { DescribedField, FieldGroup } from '@/lib/definition/records/describe-record';
import type { AttachedFile } from '@/lib/definition/records/saved-record';

interface Attachments {
  files: AttachedFile[];
  filesPath: string;
}

function FieldValue({ field, files, filesPath }: Attachments & { field: DescribedField }): ReactNode {
  const { label, text, isError, filesOf } = field;
  if (Array.isArray(text)) {
    const rows = text.filter((row) => row.some(Boolean)).map((row) => row.map((cell) => ({ text: cell })));
    return (
      <dd className="mt-2 w-full">
        <TextGrid label={label} rows={rows} />
      </dd>
    );
  }
  const links = files
    .filter(({ input }) => input === filesOf)
    .map(({ id, name }) => (
      <a key={id} href={`${filesPath}/${id}`} className="link block">
        {name}
      </a>
    ));
  return (
    <dd className={clsx('wrap-anywhere whitespace-pre-line font-medium', isError && 'text-danger')}>
      {links.length > 0 ? links : text || '–'}
    </dd>
  );
}

/** Single values come first, or a long schedule would push the price out of sight. */
function tablesLast(fields: DescribedField[]): DescribedField[] {
  return fields.toSorted((a, b) => Number(Array.isArray(a.text)) - Number(Array.isArray(b.text)));
}

export function RecordDetails({ groups, ...attachments }: Attachments & { groups: FieldGroup[] }): ReactNode {
  return groups.map(({ key, title, fields }) => (
    <Card key={key} title={title}>
      <dl className="divide-y divide-line text-sm">
        {tablesLast(fields).map((field) => (
          <div key={field.key} className="flex flex-wrap justify-between gap-x-6 py-2.5 first:pt-0 last:pb-0">
            <dt className="text-muted">{field.label}</dt>
            <FieldValue field={field} {...attachments} />
          </div>
        ))}
      </dl>
    </Card>
  ));
}
