import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { Card } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copyable';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { type ApiRequest, type Language, languages, snippets } from '@/lib/definition/api/snippets';

export interface Task {
  label: string;
  /** Under the app's address. */
  path: string;
}

export function SnippetCard({ tasks, origin, path, body }: ApiRequest & { tasks: Task[] }): ReactNode {
  const [language, setLanguage] = useState<Language>('curl');
  const [chosen, setChosen] = useState('');
  const task = tasks.find((candidate) => candidate.path === chosen) ?? tasks[0];
  const description = (
    <>
      <Link href="/console/api-clients" className="link">
        Create an API client
      </Link>{' '}
      for the program. The code calls the published version, with the inputs from “Try it”.
    </>
  );
  return (
    <Card title="Call this app from a program" description={description}>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="Request">
          {(attributes) => (
            <Select {...attributes} value={task?.path} onChange={(event) => setChosen(event.target.value)}>
              {tasks.map(({ label, path: value }) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </Select>
          )}
        </Field>
        <Field label="Language">
          {(attributes) => (
            <Select
              {...attributes}
              value={language}
              onChange={(event) => setLanguage(languages[event.target.selectedIndex] ?? 'curl')}
            >
              {languages.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </Select>
          )}
        </Field>
      </div>
      <Copyable label="Code" text={snippets[language]({ origin, path: path + task?.path, body })} />
    </Card>
  );
}
