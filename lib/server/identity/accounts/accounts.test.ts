import { expect, test } from 'vitest';
import { asSuperuser } from '@/db/testing/superuser';
import { provePassword } from '@/lib/server/identity/sign-in/prove-password';
import { overrideSettings } from '@/lib/server/platform/config';
import { createWorkspace, signUp } from './create-workspace';
import { endAllSessions, endSession, findMember, startSession } from './sessions';

const password = 'correct horse battery';
const unique = () => crypto.randomUUID();

async function newAccount(more = {}) {
  const account = { name: 'Accounts test', email: `${unique()}@example.com`, password, ...more };
  return { ...account, ...(await createWorkspace(account, { emailVerified: false })) };
}

const statusOf = (attempt) =>
  attempt.then(
    () => 200,
    ({ status }) => status,
  );

test('a password is stored as argon2id, and the email matches in any case', async () => {
  const { email, admin, slug } = await newAccount();
  const [{ password_hash }] = await asSuperuser('select password_hash from users where id = $1', [admin.id]);
  expect(password_hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2/);
  expect(await provePassword({ email: ` ${email.toUpperCase()} `, password }, unique())).toEqual([
    { userId: admin.id, workspace: { id: admin.workspaceId, slug, name: 'Accounts test' } },
  ]);
});

test('a wrong password, an unknown address and a wrong workspace get the same answer', async () => {
  const { email } = await newAccount();
  for (const wrong of [
    { password: 'wrong' },
    { email: 'nobody@example.com' },
    { email: 'a\0b' },
    { workspace: 'elsewhere' },
  ]) {
    await expect(provePassword({ email, password, ...wrong }, unique())).rejects.toThrow(
      'The email or the password is not right.',
    );
  }
});

test('one email in several workspaces is several users, and a password opens only its own', async () => {
  const first = await newAccount();
  const { email } = first;
  const second = await newAccount({ email });
  await newAccount({ email, password: 'another password' });
  const slugs = async (workspace) =>
    (await provePassword({ email, password, workspace }, unique())).map((account) => account.workspace.slug);
  expect(await slugs()).toEqual([first.slug, second.slug]);
  expect(await slugs(second.slug)).toEqual([second.slug]);
});

test('guesses are throttled, also in parallel, without keeping the owner out', async () => {
  const { email } = await newAccount();
  const guesser = unique();
  const statuses = await Promise.all(
    Array.from({ length: 15 }, () => statusOf(provePassword({ email, password: 'guess' }, guesser))),
  );
  expect(statuses.filter((status) => status === 401)).toHaveLength(10);
  await expect(provePassword({ email, password }, guesser)).rejects.toThrow('Try again in 15 minutes');
  expect(await statusOf(provePassword({ email, password }, unique()))).toBe(200);
});

test('signing in successfully uses up nothing', async () => {
  const { email } = await newAccount();
  const address = unique();
  for (let attempt = 0; attempt < 12; attempt++)
    expect(await statusOf(provePassword({ email, password }, address))).toBe(200);
});

test('sign-up names each wrong field, and is limited per address', async () => {
  overrideSettings({ SHEETWRIGHT_LIMIT_SIGN_UPS_PER_ADDRESS: '1' });
  const address = unique();
  const refusal = await signUp({ name: ' ', email: 'nobody', password: 'short' }, address).catch(
    (error) => error,
  );
  expect(refusal.problems.map(({ name }) => name)).toEqual(['name', 'email', 'password']);
  const account = { name: '株式会社', email: 'owner@example.com', password };
  expect((await signUp(account, address)).slug).toMatch(/^workspace/);
  expect(await statusOf(signUp(account, address))).toBe(429);
});

test('a session ends by sign-out, by signing out everywhere, and by age', async () => {
  const { admin, email } = await newAccount();
  const [one, two, three] = await Promise.all([1, 2, 3].map(() => startSession(admin.workspaceId, admin.id)));
  const alive = () =>
    Promise.all([one, two, three].map(async (key) => (await findMember(key))?.email === email));
  await endSession(one);
  expect(await alive()).toEqual([false, true, true]);
  await asSuperuser("update sessions set expires_at = now() - interval '1 second' where id = $1", [
    two.sessionId,
  ]);
  expect(await alive()).toEqual([false, false, true]);
  await endAllSessions(admin);
  expect(await alive()).toEqual([false, false, false]);
});
