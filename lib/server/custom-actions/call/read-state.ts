import { eq } from 'drizzle-orm';
import { users } from '@/db/schema/identity';
import { groupMembers, groups } from '@/db/schema/people';
import { inWorkspace } from '@/db/transactions';
import type { ControlOf } from '@/lib/definition/controls';
import type { Channel } from '@/lib/server/access/actor';
import type { Source } from '@/lib/server/apps/model-run';
import { selectRegistration } from '@/lib/server/identity/users/store-registration';

/** Where a hook is called from. */
export interface Scene {
  channel: Channel | 'test';
  userId?: string;
  pageId?: string;
  button?: ControlOf<'button'>;
  record?: { id: string; version: number };
}

function readUser(workspaceId: string, appId: string, id: string): Promise<object | null> {
  return inWorkspace(workspaceId, async (transaction) => {
    const [user] = await transaction
      .select({ id: users.id, email: users.loginId, role: users.role })
      .from(users)
      .where(eq(users.id, id));
    const joined = await transaction
      .select({ name: groups.name })
      .from(groupMembers)
      .innerJoin(groups, eq(groups.id, groupMembers.groupId))
      .where(eq(groupMembers.userId, id))
      .orderBy(groups.name);
    const { roles = [], data = {} } = (await selectRegistration(transaction, id, appId)) ?? {};
    return user ? { ...user, groups: joined.map(({ name }) => name), roles, data } : null;
  });
}

/** The `State` of public/custom-actions.d.ts. */
export async function readState(
  source: Source,
  { channel, userId, pageId, button, record }: Scene,
): Promise<object> {
  const page = source.definition.pages.find(({ id }) => id === pageId);
  return {
    app: { id: source.appId, version: 'number' in source ? source.number : 'draft' },
    channel,
    page: page ? { id: page.id, title: page.title } : null,
    button: button ? { id: button.id, label: button.label } : null,
    user: userId === undefined ? null : await readUser(source.workspaceId, source.appId, userId),
    record: record ? { id: record.id, version: record.version } : null,
  };
}
