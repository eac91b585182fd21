import Link from 'next/link';
import type { ReactNode } from 'react';
import {
  changeApplicationAction,
  deleteApplicationAction,
} from '@/app/console/identity/applications/actions';
import { forPage } from '@/app/console/page-guards';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { RegistrationSettings } from '@/components/console/identity/registration-settings';
import { SectionHeading } from '@/components/console/section-heading';
import { SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog, SettingsForm } from '@/components/console/settings/settings-form';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copyable';
import { readApplication } from '@/lib/server/identity/applications/applications';
import { listLambdas } from '@/lib/server/identity/lambdas/lambdas';
import { config } from '@/lib/server/platform/config';
import { OAuthCard } from './oauth-cards';
import { Roles } from './roles';
import { SamlCard } from './saml-card';

export default async function ApplicationPage({
  params,
}: {
  params: Promise<{ applicationId: string }>;
}): Promise<ReactNode> {
  const { applicationId: id } = await params;
  const application = await forPage((actor) => readApplication(actor, id));
  const { name, path, active, settings } = application;
  const lambdas = await forPage(listLambdas);
  const save = changeApplicationAction.bind(null, id);
  return (
    <>
      <SectionHeading
        title={name}
        description={path ? 'A hosted app.' : `Your own software.${active ? '' : ' It is turned off.'}`}
      >
        <Link
          href={`/console/people?application=${id}`}
          prefetch={false}
          className={buttonClass({ size: 'small' })}
        >
          Its users
        </Link>
        {!path && (
          <>
            <SettingsDialog
              label="Change"
              subject={name}
              size="small"
              title={name}
              description="Turned off, it lets nobody sign in."
              submit="Save"
              save={save}
            >
              <TextSetting name="name" label="Name" value={name} />
              <SwitchSetting name="active" label="Turned on" value={active} />
            </SettingsDialog>
            <ConfirmDialog
              label="Delete application"
              title={`Delete ${name}?`}
              description="Its roles and registrations are lost. Its users stay."
              confirmLabel="Delete for good"
              action={deleteApplicationAction.bind(null, id)}
            />
          </>
        )}
      </SectionHeading>
      <Roles application={application} />
      <Card title="Registration">
        {settings.selfRegistration.enabled && (
          <Copyable label="Where people register" text={`${config().url}/register?application=${id}`} />
        )}
        <SettingsForm save={save} submit="Save registration">
          <RegistrationSettings settings={settings} isHosted={path !== null} />
        </SettingsForm>
      </Card>
      <OAuthCard application={application} lambdas={lambdas} />
      <SamlCard application={application} lambdas={lambdas} />
    </>
  );
}
