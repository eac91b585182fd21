import { AppWindow } from 'lucide-react';
import type { ReactNode } from 'react';
import { forPage } from '@/app/console/page-guards';
import { SectionHeading } from '@/components/console/section-heading';
import { TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { column, linkColumn } from '@/components/console/table-columns';
import { EmptyState } from '@/components/ui/empty-state';
import { Table } from '@/components/ui/table';
import type { Application } from '@/lib/base/identity/application';
import { listApplications } from '@/lib/server/identity/applications/applications';
import { createApplicationAction } from './applications/actions';

const columns = [
  linkColumn<Application>('Name', ({ id, name }) => [`/console/identity/applications/${id}`, name]),
  column<Application>('Kind', ({ path, active }) =>
    path ? 'Hosted app' : `Your own software${active ? '' : ', turned off'}`,
  ),
  column<Application>('Roles', ({ roles }) => roles.map(({ name }) => name).join(', ') || '–'),
  column<Application>('Registration', ({ settings }) =>
    settings.selfRegistration.enabled ? 'Open to anyone' : 'By an admin',
  ),
];

export default async function ApplicationsPage(): Promise<ReactNode> {
  const applications = await forPage(listApplications);
  return (
    <>
      <SectionHeading
        title="Applications"
        description="What users are registered to, each with its own roles."
      >
        <SettingsDialog
          label="New application"
          variant="primary"
          title="New application"
          description="For software of your own. Your hosted apps are listed by themselves."
          submit="Create application"
          save={createApplicationAction}
        >
          <TextSetting name="name" label="Name" />
        </SettingsDialog>
      </SectionHeading>
      {applications.length > 0 ? (
        <Table label="Applications" columns={columns} rows={applications} rowKey={({ id }) => id} />
      ) : (
        <EmptyState
          icon={AppWindow}
          title="No applications yet"
          description="Upload a workbook, and its app appears here. Or add software of your own."
        />
      )}
    </>
  );
}
