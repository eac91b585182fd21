'use client';

import { Plus, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { FormDialog } from '@/components/console/form-dialog';
import { SectionHeading } from '@/components/console/section-heading';
import { Button } from '@/components/ui/button';
import { CheckList } from '@/components/ui/check-list';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { type Column, Table } from '@/components/ui/table';
import { countOf } from '@/lib/base/count-of';
import type { Outcome } from '@/lib/base/outcome';
import { type Group, type Named, namesAmong, type People } from '@/lib/base/people';

interface GroupListProps {
  people: People;
  /** Those of every application. */
  roles: Named[];
  roleIdsByGroup: Record<string, string[]>;
  save: (input: object, id?: string) => Promise<Outcome<unknown>>;
  remove: (id: string) => Promise<Outcome<unknown>>;
}

export function GroupList({ people, roles, roleIdsByGroup, save, remove }: GroupListProps): ReactNode {
  const users = people.everyone;

  const dialogFor = (trigger: ReactNode, group?: Group): ReactNode => (
    <FormDialog
      trigger={trigger}
      title={group?.name ?? 'New group'}
      description="Its members get its apps. Limited members also see the records that are given to the group."
      submitLabel="Save group"
      submit={(fields) =>
        save(
          {
            name: fields.get('name'),
            userIds: fields.getAll('userIds'),
            appIds: fields.getAll('appIds'),
            roleIds: roles.length > 0 ? fields.getAll('roleIds') : undefined,
            keepsMembers: !users,
          },
          group?.id,
        )
      }
    >
      {(problemOf) => (
        <>
          <Field label="Name" error={problemOf('name')}>
            {(attributes) => (
              <Input {...attributes} name="name" required defaultValue={group?.name} autoComplete="off" />
            )}
          </Field>
          <CheckList
            legend="Members"
            name="userIds"
            items={users ?? []}
            ticked={group?.userIds ?? []}
            empty="There are too many people to list here. Search for each, and choose their groups there."
          />
          <CheckList
            legend="Apps"
            name="appIds"
            items={people.apps}
            ticked={group?.appIds ?? []}
            empty="There are no apps yet."
          />
          {roles.length > 0 && (
            <CheckList
              legend="Roles, in the applications that a member is registered to"
              name="roleIds"
              items={roles}
              ticked={(group && roleIdsByGroup[group.id]) ?? []}
            />
          )}
        </>
      )}
    </FormDialog>
  );

  const columns: Column<Group>[] = [
    { key: 'name', header: 'Name', cell: ({ name }) => <span className="font-medium">{name}</span> },
    {
      key: 'members',
      header: 'Members',
      cell: ({ userIds }) =>
        users && userIds.length <= 10 ? namesAmong(users, userIds) : countOf(userIds.length, 'member'),
    },
    { key: 'apps', header: 'Apps', cell: ({ appIds }) => namesAmong(people.apps, appIds) },
    {
      key: 'actions',
      header: 'Actions',
      hideHeader: true,
      cell: (group) => (
        <div className="flex justify-end gap-2">
          {dialogFor(
            <Button size="small" aria-label={`Change ${group.name}`}>
              Change
            </Button>,
            group,
          )}
          <ConfirmDialog
            label="Delete"
            title={`Delete ${group.name}?`}
            description="Its members lose its apps and its records. The records stay, with no group."
            confirmLabel="Delete group"
            action={() => remove(group.id)}
          />
        </div>
      ),
    },
  ];
  return (
    <>
      <SectionHeading title="Groups">
        {dialogFor(
          <Button>
            <Plus aria-hidden />
            New group
          </Button>,
        )}
      </SectionHeading>
      {people.groups.length > 0 ? (
        <Table label="Groups" columns={columns} rows={people.groups} rowKey={({ id }) => id} />
      ) : (
        <EmptyState
          icon={Users}
          title="No groups yet"
          description="Make one for a team or a region, to give its members apps and let them see each other's records."
        />
      )}
    </>
  );
}
