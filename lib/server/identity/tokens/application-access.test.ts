import { expect, test } from 'vitest';
import { readOwnAccount, removeOwnWayIn } from '@/lib/server/identity/accounts/own-account';
import { answerConsent, readConsent } from '@/lib/server/identity/oauth/consent';
import { newClient } from '@/lib/server/identity/oauth/testing/oauth-site';
import { newSite } from '@/lib/server/identity/testing/site';
import { removeUsersWayIn } from '@/lib/server/identity/users/manage-user';

test("removing an application's access ends one user's tokens and consent there, and no others", async () => {
  const site = await newSite();
  const shop = await newClient(site, { scopes: [{ name: 'quotes' }] });
  const blog = await newClient(site, { name: 'Blog' });
  const [user, other] = await Promise.all([1, 2].map(async () => site.member((await site.addUser()).email)));
  await answerConsent(user, shop, '?scope=quotes', ['quotes']);
  const held = [
    [shop, await shop.signIn(user)],
    [blog, await blog.signIn(user)],
    [shop, await shop.signIn(other)],
  ];
  const active = () => Promise.all(held.map(([client, tokens]) => client.isActive(tokens.refresh_token)));
  const listed = async () => (await readOwnAccount(user)).access.map(({ name }) => name).sort();
  expect(await listed()).toEqual(['Blog', 'Shop']);

  await removeOwnWayIn(user, { kind: 'application', id: shop.id });
  expect([await listed(), await active()]).toEqual([['Blog'], [false, true, true]]);
  expect((await readConsent(user, shop.id)).size).toBe(0);

  const byAdmin = () => removeUsersWayIn(site.admin, user.actor.id, { kind: 'application', id: blog.id });
  await byAdmin();
  expect([await listed(), await active()]).toEqual([[], [false, false, true]]);
  await expect(byAdmin()).rejects.toThrow('does not have that');
});
