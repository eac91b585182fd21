import { eq, sql } from 'drizzle-orm';
import { users } from '@/db/schema/identity';
import { groups } from '@/db/schema/people';
import type { Assignees } from '@/lib/base/people';
import { MOST_LISTED_USERS } from '@/lib/base/people';
import type { Actor } from '@/lib/server/access/actor';
import { isActiveUser } from '@/lib/server/access/load-actor';
import { withRecords } from '@/lib/server/records/record-scope';

export function listAssignees(actor: Actor, appId: string): Promise<Assignees> {
  return withRecords(actor, 'manage:records', appId, async ({ transaction }) => {
    const owners = await transaction
      .select({ email: users.loginId })
      .from(users)
      .where(isActiveUser)
      .orderBy(eq(users.role, 'limited'), users.loginId)
      .limit(MOST_LISTED_USERS);
    const named = await transaction.select({ name: groups.name }).from(groups).orderBy(sql`lower(name)`);
    return { owners: owners.map(({ email }) => email).sort(), groups: named.map(({ name }) => name) };
  });
}
