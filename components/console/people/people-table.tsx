'use client';

import Link from 'next/link';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { FormDialog } from '@/components/console/form-dialog';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Checkbox } from '@/components/ui/input';
import { type Column, Table } from '@/components/ui/table';
import type { Outcome } from '@/lib/base/outcome';
import { type Invitation, namesAmong, type People, type Person } from '@/lib/base/people';
import { reachesEveryApp, roleDescriptions } from '@/lib/base/roles';
import { RightsFields, readRights } from './rights-fields';

interface PeopleTableProps {
  people: People;
  update: (id: string, input: object) => Promise<Outcome<unknown>>;
  revoke: (id: string) => Promise<Outcome<unknown>>;
}

type Row = Person | Invitation;

function stateOf(row: Row): ReactNode {
  if ('active' in row) return !row.active && <Badge tone="danger">Deactivated</Badge>;
  return row.hasExpired ? <Badge tone="warning">Invitation expired</Badge> : <Badge>Invited</Badge>;
}

export function PeopleTable({ people, update, revoke }: PeopleTableProps): ReactNode {
  function appsOf({ role, appIds, groupIds }: Row): string {
    const throughGroups = people.groups.flatMap((group) => (groupIds.includes(group.id) ? group.appIds : []));
    return reachesEveryApp(role) ? 'All' : namesAmong(people.apps, [...appIds, ...throughGroups]);
  }

  const actionFor = (row: Row): ReactNode =>
    'active' in row ? (
      <FormDialog
        trigger={
          <Button size="small" aria-label={`Change ${row.email}`}>
            Change
          </Button>
        }
        title={row.email}
        description="A change counts at once, also where they are signed in."
        submitLabel="Save"
        submit={(fields) =>
          update(row.id, { ...readRights(fields), shownAppIds: row.appIds, active: fields.has('active') })
        }
      >
        {() => (
          <>
            <RightsFields people={people} rights={row} />
            <Field inline label="May sign in" help="Their records stay either way.">
              {(attributes) => <Checkbox {...attributes} name="active" defaultChecked={row.active} />}
            </Field>
          </>
        )}
      </FormDialog>
    ) : (
      <ConfirmDialog
        label="Withdraw"
        title={`Withdraw the invitation of ${row.email}?`}
        description="Its link stops working."
        confirmLabel="Withdraw invitation"
        action={() => revoke(row.id)}
      />
    );

  const columns: Column<Row>[] = [
    {
      key: 'email',
      header: 'Email',
      cell: (row) => (
        <span className="flex flex-wrap items-center gap-x-2.5 gap-y-1 font-medium">
          {'active' in row ? (
            <Link
              href={`/console/people/${row.id}`}
              prefetch={false}
              className="text-accent-ink hover:underline"
            >
              {row.email}
            </Link>
          ) : (
            row.email
          )}{' '}
          {stateOf(row)}
        </span>
      ),
    },
    { key: 'role', header: 'Role', cell: ({ role }) => roleDescriptions[role].label },
    { key: 'groups', header: 'Groups', cell: ({ groupIds }) => namesAmong(people.groups, groupIds) },
    { key: 'apps', header: 'Apps', cell: appsOf },
    { key: 'actions', header: 'Actions', hideHeader: true, alignRight: true, cell: actionFor },
  ];
  return (
    <Table
      label="People"
      columns={columns}
      rows={[...people.users, ...people.invitations]}
      rowKey={({ id }) => id}
    />
  );
}
