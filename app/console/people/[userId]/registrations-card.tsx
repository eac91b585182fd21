import type { ReactNode } from 'react';
import { WayList } from '@/components/account/way-list';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { DataSetting } from '@/components/console/settings/data-setting';
import {
  ChoiceSetting,
  FixedSetting,
  ManySetting,
  SwitchSetting,
} from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import type { Application } from '@/lib/base/identity/application';
import type { UserResource } from '@/lib/server/identity/users/user-resource';
import { deleteRegistrationAction, saveRegistrationAction } from './actions';

export function RegistrationsCard({
  user,
  applications,
}: {
  user: UserResource;
  applications: Application[];
}): ReactNode {
  const save = saveRegistrationAction.bind(null, user.id);
  const ways = applications.flatMap(({ id, name, roles }) => {
    const registration = user.registrations.find(({ applicationId }) => applicationId === id);
    if (!registration) return [];
    const end = (
      <div key={id} className="flex gap-2">
        <SettingsDialog
          label="Change"
          subject={name}
          size="small"
          title={name}
          description="Their roles and data in this application."
          submit="Save registration"
          save={save}
        >
          <FixedSetting name="applicationId" value={id} />
          <ManySetting
            name="roles"
            label="Roles"
            items={roles.map((role) => ({ id: role.name, name: role.name }))}
            value={registration.roles}
            empty="The application has no roles yet."
          />
          <SwitchSetting
            name="verified"
            label="It is verified"
            help="Until it is, they cannot sign in to this application."
            value={registration.verified}
          />
          <DataSetting name="data" value={registration.data} />
        </SettingsDialog>
        <ConfirmDialog
          label="Remove"
          title={`Remove them from ${name}?`}
          description="Their roles and data in it are lost."
          confirmLabel="Remove registration"
          action={deleteRegistrationAction.bind(null, user.id, id)}
        />
      </div>
    );
    const held = registration.roles.join(', ') || 'No roles';
    return { key: id, title: name, detail: registration.verified ? held : `${held} · Not verified`, end };
  });
  const others = applications.filter(({ id }) => ways.every(({ key }) => key !== id));
  return (
    <Card title="Registrations">
      <WayList label="Registrations" ways={ways} empty="They are registered to no application." />
      {others.length > 0 && (
        <div>
          <SettingsDialog
            label="Add a registration"
            size="small"
            title="Add a registration"
            description="They get the application's default roles."
            submit="Register"
            save={save}
          >
            <ChoiceSetting
              name="applicationId"
              label="Application"
              options={Object.fromEntries(others.map(({ id, name }) => [id, name]))}
            />
          </SettingsDialog>
        </div>
      )}
    </Card>
  );
}
