import type { ReactNode } from 'react';
import { DataSetting } from '@/components/console/settings/data-setting';
import { MomentSetting, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { SettingsForm } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import { keysOf } from '@/lib/base/identity/fields';
import { profileLabels } from '@/lib/base/identity/user';
import type { UserResource } from '@/lib/server/identity/users/user-resource';
import { editUserAction } from './actions';

export function ProfileCard({ user }: { user: UserResource }): ReactNode {
  return (
    <Card title="Profile">
      <SettingsForm save={editUserAction.bind(null, user.id)} submit="Save profile">
        <Pair>
          <TextSetting name="email" label="Email" value={user.email} />
          <TextSetting name="username" label="Username" value={user.username} />
          {keysOf(profileLabels).map((key) => (
            <TextSetting
              key={key}
              name={key}
              label={profileLabels[key]}
              type={key === 'birthDate' ? 'date' : undefined}
              value={user[key]}
            />
          ))}
          <TextSetting
            name="preferredLanguages"
            as="list"
            label="Languages for mail"
            placeholder="de, en"
            value={user.preferredLanguages?.join(', ')}
          />
          <TextSetting name="timezone" label="Time zone" placeholder="Europe/Berlin" value={user.timezone} />
          <TextSetting name="imageUrl" label="Address of their picture" value={user.imageUrl} />
          <MomentSetting
            name="expiry"
            label="The account expires"
            help="Leave empty for never."
            value={user.expiry}
          />
        </Pair>
        <SwitchSetting name="verified" label="The address is confirmed" value={user.verified} />
        <SwitchSetting
          name="passwordChangeRequired"
          label="Must change their password at the next sign-in"
          value={user.passwordChangeRequired}
        />
        <DataSetting name="data" value={user.data} />
      </SettingsForm>
    </Card>
  );
}
