import { users } from '@/db/schema/identity';
import { inWorkspace } from '@/db/transactions';
import { loadActor } from '@/lib/server/access/load-actor';
import { grant } from '@/lib/server/identity/people/grants';
import { asSelf } from '@/lib/server/identity/users/find-user';

/** A user as a request would find them, without the cost of a password. */
export async function addUser({ workspaceId }, role, { groupIds = [], appIds = [] } = {}) {
  const id = crypto.randomUUID();
  const email = `${role}-${id.slice(0, 8)}@example.com`;
  await inWorkspace(workspaceId, async (transaction) => {
    const [user] = await transaction.insert(users).values({ id, email, role }).returning();
    await grant(transaction, asSelf(user), user, { role, groupIds, appIds });
  });
  return { ...(await loadActor(workspaceId, 'user', id)), email };
}
