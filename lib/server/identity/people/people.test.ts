import { beforeAll, expect, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { asSuperuser } from '@/db/testing/superuser';
import { listAuditEntries } from '@/lib/server/access/list-audit-entries';
import { addUser } from '@/lib/server/access/testing/add-user';
import { findMember, startSession } from '@/lib/server/identity/accounts/sessions';
import { provePassword } from '@/lib/server/identity/sign-in/prove-password';
import { orderApp } from '@/lib/server/records/testing/order-app';
import { acceptInvitation } from './accept-invitation';
import { deleteGroup, saveGroup } from './groups';
import { invite, revokeInvitation } from './invitations';
import { updateUser } from './update-user';

let tenant: Awaited<ReturnType<typeof newTenant>>;

beforeAll(async () => {
  tenant = await newTenant();
});

const password = 'a long enough password';
const newEmail = () => `${crypto.randomUUID()}@example.com`;
const accept = ({ url }, slug = tenant.slug) => acceptInvitation(slug, url.split('/').at(-1), { password });

test('an invitation works once, with its role, groups and apps; a change of rights counts at once', async () => {
  const { admin } = tenant;
  const [own, shared] = [await orderApp(tenant), await orderApp(tenant)];
  const group = await saveGroup(admin, { name: 'Sales', appIds: [shared.id] });
  const email = newEmail();
  const invitation = await invite(admin, {
    email: email.toUpperCase(),
    role: 'limited',
    groupIds: [group.id],
    appIds: [own.id],
  });
  const attempts = await Promise.allSettled([accept(invitation), accept(invitation)]);
  expect(attempts.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  await expect(invite(admin, { email, role: 'admin' })).rejects.toThrow('already has an account');

  const [{ userId }] = await provePassword({ email, password }, 'here');
  const session = await startSession(admin.workspaceId, userId);
  const rights = async () => (await findMember(session))?.actor;
  expect(await rights()).toMatchObject({
    role: 'limited',
    groupIds: [group.id],
    appIds: expect.arrayContaining([own.id, shared.id]),
  });
  await deleteGroup(admin, group.id);
  expect(await rights()).toMatchObject({ groupIds: [], appIds: [own.id] });
  await updateUser(admin, userId, { role: 'designer', active: false });
  expect(await rights()).toBeUndefined();
  await expect(provePassword({ email, password }, 'here')).rejects.toMatchObject({ status: 401 });
  await updateUser(admin, userId, { role: 'designer' });
  expect([await rights(), await provePassword({ email, password }, 'here')]).toMatchObject([
    undefined,
    [{ userId }],
  ]);
});

test('an invitation that was withdrawn, replaced, has expired or is of another workspace opens nothing', async () => {
  const make = (email = newEmail()) => invite(tenant.admin, { email, role: 'admin' });
  const email = newEmail();
  const [withdrawn, expired, replaced, current] = [
    await make(),
    await make(),
    await make(email),
    await make(email),
  ];
  await revokeInvitation(tenant.admin, withdrawn.id);
  await asSuperuser("update invitations set expires_at = now() - interval '1 second' where id = $1", [
    expired.id,
  ]);
  for (const invitation of [withdrawn, expired, replaced])
    await expect(accept(invitation)).rejects.toMatchObject({ status: 404 });
  await expect(accept(current, (await newTenant()).slug)).rejects.toMatchObject({ status: 404 });
});

test('a workspace keeps an admin, even when two demote each other at once', async () => {
  const { admin } = await newTenant();
  await expect(updateUser(admin, admin.id, { role: 'designer' })).rejects.toMatchObject({ status: 409 });
  const second = await addUser(admin, 'admin');
  const outcomes = await Promise.allSettled([
    updateUser(admin, second.id, { role: 'limited' }),
    updateUser(second, admin.id, { role: 'limited' }),
  ]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

test('the audit log says who changed what, and holds no value of a record', async () => {
  const own = await newTenant();
  const app = await orderApp(own);
  const { id } = await app.save({ customer: 'Private' });
  await app.call('PUT', `/records/${id}`, { baseVersion: 1 });
  await app.call('PATCH', `/records/${id}`, { status: 'Done', activeVersion: 1 });
  await app.call('PATCH', `/records/${id}`, { status: 'No such status', deleted: true });
  await app.call('GET', '/records/export');
  await saveGroup(own.admin, { name: 'North' });
  const { entries } = await listAuditEntries(own.admin);
  expect(
    entries
      .toReversed()
      .map(({ actor, action, detail }) =>
        [actor.replace(own.account.email, 'admin'), action, detail].join(' | '),
      ),
  ).toEqual([
    'admin | client.created | Tests: every scope',
    'API client Tests | app.created | solar-quote.xlsx',
    'API client Tests | app.edited | ',
    'API client Tests | app.published | Version 1',
    'API client Tests | app.changed | access: anonymous, was members',
    'API client Tests | record.created | Version 1',
    'API client Tests | record.edited | Version 2',
    'API client Tests | record.activated | Version 1, in place of 2',
    'API client Tests | record.assigned | status: Done',
    'API client Tests | records.exported | As Excel',
    'admin | group.created | North; members: none; apps: none',
  ]);
  const found = (query) => listAuditEntries(own.admin, query).then((page) => page.entries.length);
  expect([
    await found({ search: id.slice(0, 8).toUpperCase() }),
    await found({ action: 'app.published' }),
    await found({ before: entries[8].id }),
  ]).toEqual([4, 1, 2]);
});
