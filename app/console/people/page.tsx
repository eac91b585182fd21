import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { forPage } from '@/app/console/page-guards';
import type { QueryProps } from '@/app/login/flow';
import { GroupList } from '@/components/console/people/group-list';
import { InviteDialog } from '@/components/console/people/invite-dialog';
import { PeopleFilter } from '@/components/console/people/people-filter';
import { PeopleTable } from '@/components/console/people/people-table';
import { buttonClass } from '@/components/ui/button';
import { PageHeading } from '@/components/ui/page-heading';
import { countOf } from '@/lib/base/count-of';
import { listApplications } from '@/lib/server/identity/applications/applications';
import { listGroupResources, roleIdsOf } from '@/lib/server/identity/people/group-resources';
import { listPeople } from '@/lib/server/identity/people/list-people';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import {
  deleteGroupAction,
  inviteAction,
  revokeInvitationAction,
  saveGroupAction,
  updateUserAction,
} from './actions';

export const metadata: Metadata = { title: 'People' };

export default async function PeoplePage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  const [search, application, after] = [query.search, query.application, query.after].map(
    (value) => value?.toString() || undefined,
  );
  const people = await forPage((actor) => listPeople(actor, { search, application, after }));
  const applications = await forPage(listApplications);
  const roles = applications.flatMap(({ name, roles }) =>
    roles.map((role) => ({ id: role.id, name: `${name}: ${role.name}` })),
  );
  const groups = await forPage(listGroupResources);
  const pageLink = (text: string, from?: string): ReactNode => (
    <Link
      href={pathTo('/console/people', { search, application, after: from })}
      prefetch={false}
      className={buttonClass({ size: 'small' })}
    >
      {text}
    </Link>
  );
  return (
    <>
      <PageHeading title="People" description="Who can sign in to this workspace, and what each may do.">
        <InviteDialog people={people} invite={inviteAction} />
      </PageHeading>
      <PeopleFilter applications={applications} search={search} application={application} />
      <PeopleTable people={people} update={updateUserAction} revoke={revokeInvitationAction} />
      <div className="-mt-3 flex items-center gap-2">
        <p className="mr-auto text-muted text-sm">{countOf(people.total, 'user')}</p>
        {after && pageLink('First page')}
        {people.hasMore && pageLink('Next page', people.users.at(-1)?.email)}
      </div>
      <GroupList
        people={people}
        roles={roles}
        roleIdsByGroup={Object.fromEntries(groups.map((group) => [group.id, roleIdsOf(group)]))}
        save={saveGroupAction}
        remove={deleteGroupAction}
      />
    </>
  );
}
