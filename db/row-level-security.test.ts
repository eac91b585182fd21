import { sql } from 'drizzle-orm';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { overrideSettings } from '@/lib/server/platform/config';
import { closeQueue } from '@/lib/server/platform/queue/queue';
import { closeConnections } from './connection';
import { lookUpWorkspace } from './lookups';
import { migrateDatabase } from './migrate';
import { fillWorkspace } from './testing/fill-workspace';
import { asSuperuser } from './testing/superuser';
import { inInstallation, inWorkspace } from './transactions';

/** Any table that is not listed here is taken to hold tenants' data. */
const installationTables = ['application_ids', 'rate_limits', 'signing_keys'];
const lookupTables = [
  'api_clients',
  'api_keys',
  'applications',
  'apps',
  'domains',
  'grant_tokens',
  'users',
  'workspaces',
];

const ownerColumn = (table) => (table === 'workspaces' ? 'id' : 'workspace_id');

async function tenantTables(transaction) {
  const found = await transaction.execute(sql`
    select relname as name, relrowsecurity and relforcerowsecurity as forced,
      coalesce((select jsonb_agg(to_jsonb(p)) from pg_policies p where tablename = relname), '[]') as policies
    from pg_class where relnamespace = 'public'::regnamespace and relkind in ('r', 'p', 'v', 'm')`);
  return found.filter(({ name }) => !installationTables.includes(name));
}

function isProtected({ name, forced, policies }) {
  const own = `(${ownerColumn(name)} = (NULLIF(current_setting('sheetwright.workspace'::text, true), ''::text))::uuid)`;
  const isOwnRows = ({ cmd, qual, with_check }) => cmd === 'ALL' && qual === own && with_check === own;
  const isLookup = ({ cmd, qual }) =>
    lookupTables.includes(name) &&
    cmd === 'SELECT' &&
    qual === "(current_setting('sheetwright.lookup'::text, true) = 'on'::text)";
  return (
    forced && policies.some(isOwnRows) && policies.every((policy) => isOwnRows(policy) || isLookup(policy))
  );
}

const unprotected = async (transaction) =>
  (await tenantTables(transaction)).filter((table) => !isProtected(table)).map(({ name }) => name);

async function useOwnerLogin() {
  await asSuperuser("create role plain_owner login password 'plain'");
  await asSuperuser('create database plain owner plain_owner');
  const url = Object.assign(new URL(inject('databaseUrl')), {
    username: 'plain_owner',
    password: 'plain',
    pathname: '/plain',
  }).href;
  await Promise.all([1, 2, 3].map(() => migrateDatabase(url, 'db/migrations')));
  await closeQueue();
  await closeConnections();
  overrideSettings({ DATABASE_URL: url });
}

describe.each([
  ['a superuser', async () => {}],
  ['an owner who may not create roles', useOwnerLogin],
])('connected as %s', (_, connect) => {
  let first: Awaited<ReturnType<typeof newTenant>>;
  let second: typeof first;
  let appId: string;

  beforeAll(async () => {
    await connect();
    [first, second] = [await newTenant(), await newTenant()];
    for (const tenant of [second, first]) appId = await fillWorkspace(tenant, 'http://127.0.0.1:9/');
  });

  test('every tenant table in the catalogue has forced security and no policy but ours', async () => {
    expect(await inInstallation(unprotected)).toEqual([]);
  });

  test('a workspace sees its own rows of every table, and outside one there are none', async () => {
    const { workspaceId } = first.admin;
    for (const { name } of await inInstallation(tenantTables)) {
      const owners = async (transaction) => [
        ...(await transaction.execute(sql.raw(`select distinct ${ownerColumn(name)} as id from ${name}`))),
      ];
      expect(await inWorkspace(workspaceId, owners), name).toEqual([{ id: workspaceId }]);
      await lookUpWorkspace(first.slug);
      expect(await inInstallation(owners), name).toEqual([]);
    }
  });

  test("a workspace can neither write another's rows nor point at them", async () => {
    const run = (query) => inWorkspace(second.admin.workspaceId, (transaction) => transaction.execute(query));
    const causeOf = (query) =>
      run(query).then(
        () => 'allowed',
        ({ cause }) => cause.message,
      );
    expect(await run(sql`update apps set name = 'Taken' where id = ${appId} returning id`)).toHaveLength(0);
    expect(
      await causeOf(
        sql`insert into apps (workspace_id, slug, name) values (${first.admin.workspaceId}, 'x', 'x')`,
      ),
    ).toContain('row-level security');
    expect(await causeOf(sql`insert into records (app_id, status) values (${appId}, 'New')`)).toContain(
      'foreign key',
    );
  });
});

test('the walk notices a table without a policy, an unforced one, and a policy that opens one up', async () => {
  const found = inInstallation(async (transaction) => {
    await transaction.execute(sql`create table forgotten (workspace_id uuid)`);
    await transaction.execute(sql`alter table files no force row level security`);
    await transaction.execute(sql`create policy open on records using (true)`);
    throw (await unprotected(transaction)).sort();
  });
  await expect(found).rejects.toEqual(['files', 'forgotten', 'records']);
});
