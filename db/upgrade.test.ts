import postgres from 'postgres';
import { expect, inject, test } from 'vitest';
import { hashPassword } from '@/lib/server/identity/accounts/passwords';
import { findMember } from '@/lib/server/identity/accounts/sessions';
import { listApplications } from '@/lib/server/identity/applications/applications';
import { provePassword } from '@/lib/server/identity/sign-in/prove-password';
import { overrideSettings } from '@/lib/server/platform/config';
import { migrateDatabase } from './migrate';
import { migrationsUpTo } from './testing/migrations-up-to';
import { asSuperuser } from './testing/superuser';
import { closeConnections } from './transactions';

test('users, sessions and given apps of migration 6 survive an upgrade by a login that policies bind', async () => {
  await asSuperuser("create role upgrader login password 'plain'");
  await asSuperuser('create database upgraded owner upgrader');
  const url = Object.assign(new URL(inject('databaseUrl')), {
    username: 'upgrader',
    password: 'plain',
    pathname: '/upgraded',
  }).href;
  await migrateDatabase(url, migrationsUpTo(7));
  const [workspaceId, userId, sessionId, given, withheld] = Array.from({ length: 5 }, () =>
    crypto.randomUUID(),
  );
  const old = postgres(url, { max: 1 });
  await old`select set_config('sheetwright.workspace', ${workspaceId}, false)`;
  await old`insert into workspaces (id, slug, name) values (${workspaceId}, 'old', 'Old')`;
  await old`insert into users (id, email, password_hash, role) values (${userId}, 'a@old.test', ${await hashPassword('as before')}, 'limited')`;
  await old`insert into sessions (id, user_id, expires_at) values (${sessionId}, ${userId}, now() + interval '1 day')`;
  await old`insert into apps (id, slug, name) values (${given}, 'given', 'Given'), (${withheld}, 'withheld', 'Withheld')`;
  await old`insert into user_apps (user_id, app_id) values (${userId}, ${given})`;
  await old.end();

  await migrateDatabase(url, 'db/migrations');
  await closeConnections();
  overrideSettings({ DATABASE_URL: url });
  const { actor, email } = await findMember({ workspaceId, sessionId });
  expect([email, actor.appIds]).toEqual(['a@old.test', [given]]);
  expect(await provePassword({ email, password: 'as before' }, 'here')).toMatchObject([{ userId }]);
  expect((await listApplications({ ...actor, role: 'admin' })).map(({ id, path }) => [id, path])).toEqual([
    [given, '/a/old/given'],
    [withheld, '/a/old/withheld'],
  ]);
});
