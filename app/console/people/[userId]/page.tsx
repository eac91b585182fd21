import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { forPage } from '@/app/console/page-guards';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { ChoiceSetting } from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { Badge } from '@/components/ui/badge';
import { PageHeading } from '@/components/ui/page-heading';
import { nameOf } from '@/lib/base/identity/user';
import { roleDescriptions } from '@/lib/base/roles';
import { listActionKinds } from '@/lib/server/identity/actions/action-kinds';
import { listActionReasons } from '@/lib/server/identity/actions/action-reasons';
import { isInForce } from '@/lib/server/identity/actions/store-action';
import { listActions } from '@/lib/server/identity/actions/user-actions';
import { listApplications } from '@/lib/server/identity/applications/applications';
import { readUserDetails } from '@/lib/server/identity/users/manage-user';
import { deleteUserAction, sendLinkAction, signOutUserAction } from './actions';
import { ActionsCard } from './actions-card';
import { ProfileCard } from './profile-card';
import { RegistrationsCard } from './registrations-card';
import { LoginsCard, WaysCard } from './ways-cards';

export const metadata: Metadata = { title: 'User' };

const links = {
  reset: 'Email one to choose a password',
  show: 'Show me one to choose a password',
  verify: 'Email one to confirm their address',
};

export default async function UserPage({
  params,
}: {
  params: Promise<{ userId: string }>;
}): Promise<ReactNode> {
  const { userId: id } = await params;
  const details = await forPage((actor) => readUserDetails(actor, id));
  const { user, resource } = details;
  const actions = await forPage((actor) => listActions(actor, id));
  const applications = await forPage(listApplications);
  const standing = (
    <div className="flex flex-wrap items-center gap-2">
      {[nameOf(user.profile), roleDescriptions[user.role].label].filter(Boolean).join(' · ')}
      {user.deactivatedAt && <Badge tone="danger">Deactivated</Badge>}
      {user.expiresAt && user.expiresAt < new Date() && <Badge tone="danger">Expired</Badge>}
      {actions.some((action) => action.kind.preventLogin && isInForce(action)) && (
        <Badge tone="danger">Locked</Badge>
      )}
    </div>
  );
  return (
    <>
      <PageHeading title={user.loginId} description={standing}>
        <SettingsDialog
          label="Send a link"
          size="small"
          title="Send a link"
          description="Nobody but the user need ever know their password."
          submit="Continue"
          save={sendLinkAction.bind(null, id)}
        >
          <ChoiceSetting name="kind" label="Link" options={links} />
        </SettingsDialog>
        <ConfirmDialog
          label="Sign out everywhere"
          title={`Sign ${user.loginId} out?`}
          description="Their sessions and their mailed links end."
          confirmLabel="Sign out"
          action={signOutUserAction.bind(null, id)}
        />
        <ConfirmDialog
          label="Delete user"
          title={`Delete ${user.loginId}?`}
          description="This cannot be undone. Their records stay, with no owner. To keep someone out, deactivate them in the list instead."
          confirmLabel="Delete for good"
          action={deleteUserAction.bind(null, id)}
        />
      </PageHeading>
      <div className="grid items-start gap-6 lg:grid-cols-2">
        <ProfileCard user={resource} />
        <div className="flex min-w-0 flex-col gap-6">
          <RegistrationsCard user={resource} applications={applications} />
          <ActionsCard
            userId={id}
            actions={actions}
            kinds={await forPage(listActionKinds)}
            reasons={await forPage(listActionReasons)}
          />
          <WaysCard details={details} />
          <LoginsCard details={details} applications={applications} />
        </div>
      </div>
    </>
  );
}
