import type { ReactNode } from 'react';
import { deleteRoleAction, saveRoleAction } from '@/app/console/identity/applications/actions';
import { WayList } from '@/components/account/way-list';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { FixedSetting, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import type { Application, ApplicationRole } from '@/lib/base/identity/application';

function RoleDialog({ id, role }: { id: string; role?: ApplicationRole }): ReactNode {
  return (
    <SettingsDialog
      label={role ? 'Change' : 'New role'}
      subject={role?.name}
      size="small"
      title={role?.name ?? 'New role'}
      description="Software checks a role by its name, so that cannot be changed later."
      submit="Save role"
      save={saveRoleAction.bind(null, id, role?.id)}
    >
      {role ? (
        <FixedSetting name="isSuperRole" value={role.isSuperRole} />
      ) : (
        <TextSetting name="name" label="Name" />
      )}
      <TextSetting name="description" label="Description" value={role?.description} />
      <SwitchSetting name="isDefault" label="Give it to new registrations" value={role?.isDefault} />
    </SettingsDialog>
  );
}

export function Roles({ application: { id, roles, path } }: { application: Application }): ReactNode {
  const ways = roles.map((role) => ({
    key: role.id,
    title: role.isDefault ? `${role.name} (default)` : role.name,
    detail: role.description,
    end: (
      <div key={role.id} className="flex gap-2">
        <RoleDialog id={id} role={role} />
        <ConfirmDialog
          label="Delete"
          title={`Delete ${role.name}?`}
          description="Everyone who has it loses it."
          confirmLabel="Delete role"
          action={deleteRoleAction.bind(null, id, role.id)}
        />
      </div>
    ),
  }));
  return (
    <Card
      title="Roles"
      description={
        path ? "The app's custom actions can read a user's roles, such as to allow a discount." : undefined
      }
    >
      <WayList label="Roles" ways={ways} empty="None yet. Add one, then give it on a user's page." />
      <div>
        <RoleDialog id={id} />
      </div>
    </Card>
  );
}
