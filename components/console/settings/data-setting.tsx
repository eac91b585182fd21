'use client';

import { type ReactNode, useState } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { asOneStep } from './read-settings';
import { RowList } from './row-list';
import { FixedSetting, Pair } from './setting';

const toText = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

/** A value that was no text, such as a number or a list, keeps its kind as long as it still reads as one. */
function fromText(text: string, original: unknown): unknown {
  if (typeof original === 'string') return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function DataRow({
  name,
  entry: [firstKey, original] = ['', ''],
}: {
  name: string;
  entry?: [string, unknown];
}): ReactNode {
  const [key, setKey] = useState(firstKey);
  const [text, setText] = useState(toText(original));
  return (
    <Pair>
      <Field label="Key">
        {(attributes) => (
          <Input {...attributes} required value={key} onChange={({ target }) => setKey(target.value)} />
        )}
      </Field>
      <Field label="Value">
        {(attributes) => (
          <Input {...attributes} value={text} onChange={({ target }) => setText(target.value)} />
        )}
      </Field>
      <FixedSetting
        name={`${name}.${asOneStep(key)}`}
        value={text === toText(original) ? original : fromText(text, original)}
      />
    </Pair>
  );
}

/** Free data, as keys and values. */
export function DataSetting({ name, value }: { name: string; value: Record<string, unknown> }): ReactNode {
  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="mb-1.5 font-medium text-sm">Data</legend>
      <FixedSetting name={name} value={{}} />
      <RowList noun="value" rows={Object.entries(value)}>
        {(entry) => <DataRow name={name} entry={entry} />}
      </RowList>
    </fieldset>
  );
}
