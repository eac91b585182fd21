import { expect, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { asSuperuser } from '@/db/testing/superuser';
import { forgetUsage } from '@/lib/server/access/rate-limits';
import { addUser } from '@/lib/server/access/testing/add-user';
import { startSession } from '@/lib/server/identity/accounts/sessions';
import { invite } from '@/lib/server/identity/people/invitations';
import { fillIdentityTables } from '@/lib/server/identity/testing/fill-identity-tables';
import { cleanUpIfDue, cleanUpWorkspace } from './clean-up';

const counted = {
  identity_states: 'identity_states',
  upload_parts: 'upload_parts',
  imports: "files where role = 'import'",
  replaced_secrets: 'api_clients where previous_secret_hash is not null',
  batch_files: "files where role = 'batch'",
  batches: "jobs where kind = 'batch'",
  sessions: 'sessions',
  invitations: 'invitations',
  grants: 'user_grants',
  workbooks: "files where role = 'workbook'",
  records: 'records',
};

async function filledTenant() {
  const tenant = await newTenant();
  const { admin } = tenant;
  const app = await tenant.publish();
  const post = (path, body, headers) => tenant.call('POST', `/apps/${app.id}${path}`, body, headers);
  await post('/records', { inputs: {} });
  await post('/batches', 'loan_amount\n1\n');
  await post('/imports?fileName=a.csv', 'loan_amount\n1\n');
  await post('/batches', 'a', { 'upload-id': crypto.randomUUID(), 'content-range': 'bytes 0-0/2' });
  await startSession(admin.workspaceId, admin.id);
  await invite(admin, { email: 'new@example.com', role: 'limited' });
  await fillIdentityTables(admin, (await addUser(admin, 'limited')).id);
  const change = (text) => asSuperuser(`${text} where workspace_id = $1`, [admin.workspaceId]);
  await change("update user_grants set expires_at = now() + interval '40 days'");
  await change(
    "update api_clients set previous_secret_hash = 'old', previous_secret_expires_at = now() + interval '3 days'",
  );
  const kept = async () => {
    const queries = Object.entries(counted).map(
      ([name, from]) =>
        `exists (select from (select * from ${from}) as t where workspace_id = $1) as ${name}`,
    );
    const [found] = await asSuperuser(`select ${queries.join(', ')}`, [admin.workspaceId]);
    return Object.keys(counted).filter((name) => found[name]);
  };
  return { admin, change, kept };
}

test('each kind of row goes once its time is over, and nothing of another workspace', async () => {
  const [{ admin, change, kept }, other] = [await filledTenant(), await filledTenant()];
  let before = Object.keys(counted);
  async function goneAfter(days) {
    await cleanUpWorkspace(admin, new Date(Date.now() + days * 86_400_000));
    const left = await kept();
    const gone = before.filter((name) => !left.includes(name));
    before = left;
    return gone;
  }
  expect(await goneAfter(0)).toEqual([]);
  expect(await goneAfter(0.9)).toEqual(['identity_states', 'upload_parts']);
  await change("update jobs set state = 'running'");
  expect(await goneAfter(2)).toEqual([]);
  await change("update jobs set state = 'done'");
  expect(await goneAfter(2)).toEqual(['imports']);
  expect(await goneAfter(6.9)).toEqual(['replaced_secrets']);
  expect(await goneAfter(7.1)).toEqual(['batch_files', 'batches']);
  expect(await goneAfter(36)).toEqual(['sessions']);
  expect(await goneAfter(40.5)).toEqual(['invitations']);
  expect(await goneAfter(41.5)).toEqual(['grants']);
  expect(await goneAfter(36_500)).toEqual([]);
  expect(await other.kept()).toEqual(Object.keys(counted));
});

test('processes that ask at once queue one job for each workspace in an hour', async () => {
  const { workspaceId } = (await newTenant()).admin;
  const queued = () =>
    asSuperuser("select from pgboss.job where name = 'clean-up' and data->>'id' = $1", [workspaceId]);
  await forgetUsage({ key: ['clean-up'] });
  await Promise.all([cleanUpIfDue(), cleanUpIfDue(), cleanUpIfDue()]);
  await cleanUpIfDue();
  expect(await queued()).toHaveLength(1);
  await forgetUsage({ key: ['clean-up'] });
  await cleanUpIfDue();
  expect(await queued()).toHaveLength(2);
});
