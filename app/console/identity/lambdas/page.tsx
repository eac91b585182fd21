import { SquareFunction } from 'lucide-react';
import type { ReactNode } from 'react';
import { deleteLambdaAction, saveLambdaAction } from '@/app/console/identity/actions';
import { forPage } from '@/app/console/page-guards';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { LambdaFields } from '@/components/console/identity/lambda-fields';
import { SectionHeading } from '@/components/console/section-heading';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { buttonsColumn, column } from '@/components/console/table-columns';
import { EmptyState } from '@/components/ui/empty-state';
import { Table } from '@/components/ui/table';
import { type Lambda, lambdaKinds } from '@/lib/base/identity/lambda';
import { listLambdas } from '@/lib/server/identity/lambdas/lambdas';

function LambdaDialog({ lambda }: { lambda?: Lambda }): ReactNode {
  return (
    <SettingsDialog
      {...(lambda
        ? { label: 'Change', subject: lambda.name, size: 'small' }
        : { label: 'New lambda', variant: 'primary' })}
      wide
      title={lambda?.name ?? 'New lambda'}
      description="JavaScript, as for FusionAuth. What it prints goes to the event log."
      submit="Save lambda"
      save={saveLambdaAction.bind(null, lambda?.id)}
    >
      <LambdaFields lambda={lambda} />
    </SettingsDialog>
  );
}

const columns = [
  column<Lambda>('Name', ({ name }) => <span className="font-medium">{name}</span>),
  column<Lambda>('Type', ({ type }) => lambdaKinds[type].label),
  buttonsColumn<Lambda>((lambda) => (
    <>
      <LambdaDialog lambda={lambda} />
      <ConfirmDialog
        label="Delete"
        title={`Delete ${lambda.name}?`}
        description="Its code is lost."
        confirmLabel="Delete lambda"
        action={deleteLambdaAction.bind(null, lambda.id)}
      />
    </>
  )),
];

export default async function LambdasPage(): Promise<ReactNode> {
  const lambdas = await forPage(listLambdas);
  return (
    <>
      <SectionHeading title="Lambdas" description="Code that runs during a sign-in.">
        <LambdaDialog />
      </SectionHeading>
      {lambdas.length > 0 ? (
        <Table label="Lambdas" columns={columns} rows={lambdas} rowKey={({ id }) => id} />
      ) : (
        <EmptyState
          icon={SquareFunction}
          title="No lambdas yet"
          description="Write one to turn what a provider sends, such as a person's groups, into roles and data. Then choose it on the provider's page."
        />
      )}
    </>
  );
}
