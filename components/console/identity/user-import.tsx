'use client';

import { type ReactNode, useState } from 'react';
import { ChoiceSetting, Pair } from '@/components/console/settings/setting';
import { column } from '@/components/console/table-columns';
import { sendWithProgress } from '@/components/controls/send-with-progress';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { FileInput } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { Table } from '@/components/ui/table';
import { describeImport, type ImportNote, type UserImportReport } from '@/lib/base/identity/migration';
import type { Outcome } from '@/lib/base/outcome';
import type { Named } from '@/lib/base/people';

type Answer = UserImportReport & { notes: ImportNote[] };

const columns = [
  column<ImportNote>('Position', ({ position }) => position),
  column<ImportNote>('User', ({ email }) => email),
  column<ImportNote>('Outcome', ({ isError }) =>
    isError ? <Badge tone="danger">Refused</Badge> : <Badge>Note</Badge>,
  ),
  column<ImportNote>('Why', ({ message }) => message),
];

function Report({ answer: { notes, ...report } }: { answer: Answer }): ReactNode {
  const unlisted = report.failed + report.warned - notes.length;
  return (
    <>
      <Notice tone={report.stopped || report.failed > 0 ? 'warning' : 'success'}>
        {describeImport(report)} {report.stopped}
      </Notice>
      {notes.length > 0 && (
        <Table label="Notes on users" columns={columns} rows={notes} rowKey={({ position }) => position} />
      )}
      {unlisted > 0 && (
        <p className="text-muted text-sm">And {unlisted} more. The command line lists them all.</p>
      )}
    </>
  );
}

export function UserImport({ applications }: { applications: Named[] }): ReactNode {
  const [file, setFile] = useState<File>();
  const [application, setApplication] = useState('');
  const [share, setShare] = useState<number>();
  const [outcome, setOutcome] = useState<Outcome<Answer>>();
  async function send(dryRun: boolean): Promise<void> {
    if (!file) return;
    setOutcome(undefined);
    setShare(0);
    const query = new URLSearchParams({ application, dryRun: dryRun ? 'yes' : '' });
    setOutcome(await sendWithProgress<Answer>(`/api/console/user-import?${query}`, file, setShare));
    setShare(undefined);
  }
  const disabled = !file || share !== undefined;
  const options = {
    '': 'No application',
    ...Object.fromEntries(applications.map(({ id, name }) => [id, name])),
  };
  return (
    <>
      <Pair>
        <Field label="File" help="Akamai's entity.find export, or FusionAuth's import format.">
          {(attributes) => (
            <FileInput {...attributes} onChange={({ target }) => setFile(target.files?.[0])} />
          )}
        </Field>
        <ChoiceSetting
          name=""
          label="Register everyone to"
          help="Roles that it lacks are added to it."
          options={options}
          onChange={setApplication}
        />
      </Pair>
      <div className="flex gap-2">
        <Button disabled={disabled} onClick={() => send(true)}>
          Dry run
        </Button>
        <Button variant="primary" disabled={disabled} onClick={() => send(false)}>
          Import
        </Button>
      </div>
      {share !== undefined && (
        <Notice>
          Reading {file?.name}: {Math.round(share * 100)}%. Keep this page open.
        </Notice>
      )}
      {outcome &&
        (outcome.ok ? (
          <Report answer={outcome.value} />
        ) : (
          <Notice tone="danger">{outcome.refusal.message}</Notice>
        ))}
    </>
  );
}
