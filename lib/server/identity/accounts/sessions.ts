import { and, eq, gt } from 'drizzle-orm';
import type { WorkspaceSummary } from '@/db/lookups';
import { sessions, users } from '@/db/schema/identity';
import { workspaces } from '@/db/schema/workspaces';
import { inWorkspace } from '@/db/transactions';
import type { SignInMethod } from '@/lib/base/identity/user';
import { newId } from '@/lib/base/ids';
import type { UserActor } from '@/lib/server/access/actor';
import { isActiveUser, userRights } from '@/lib/server/access/load-actor';
import { endAccess } from '@/lib/server/identity/users/store-user';

export const SESSION_SECONDS = 30 * 24 * 3600;

/** What the session cookie holds. It is worth nothing once its row is gone. */
export interface SessionKey {
  workspaceId: string;
  sessionId: string;
}

export interface Member {
  actor: UserActor;
  email: string;
  workspace: WorkspaceSummary;
  sessionId: string;
  /** In milliseconds since 1970, as next-auth passes this on as JSON. */
  signedInAt: number;
  method: SignInMethod;
}

/** Only for someone whom `admit` has let in. */
export async function startSession(
  workspaceId: string,
  userId: string,
  from: { method?: SignInMethod; address?: string; userAgent?: string } = {},
): Promise<SessionKey> {
  const sessionId = newId();
  await inWorkspace(workspaceId, async (transaction) => {
    const expiresAt = new Date(Date.now() + SESSION_SECONDS * 1000);
    await transaction.insert(sessions).values({ id: sessionId, userId, expiresAt, ...from });
  });
  return { workspaceId, sessionId };
}

export async function findMember({ workspaceId, sessionId }: SessionKey): Promise<Member | undefined> {
  const [found] = await inWorkspace(workspaceId, (transaction) =>
    transaction
      .select({
        user: userRights,
        email: users.loginId,
        createdAt: sessions.createdAt,
        method: sessions.method,
        workspace: { id: workspaces.id, slug: workspaces.slug, name: workspaces.name },
      })
      .from(sessions)
      .innerJoin(users, eq(users.id, sessions.userId))
      .innerJoin(workspaces, eq(workspaces.id, sessions.workspaceId))
      .where(and(eq(sessions.id, sessionId), gt(sessions.expiresAt, new Date()), isActiveUser)),
  );
  if (!found) return undefined;
  return {
    actor: { kind: 'user', workspaceId, ...found.user },
    email: found.email,
    workspace: found.workspace,
    sessionId,
    signedInAt: found.createdAt.getTime(),
    method: found.method,
  };
}

export async function endSession({ workspaceId, sessionId }: SessionKey): Promise<void> {
  await inWorkspace(workspaceId, (transaction) =>
    transaction.delete(sessions).where(eq(sessions.id, sessionId)),
  );
}

export async function endAllSessions({ workspaceId, id }: UserActor): Promise<void> {
  await inWorkspace(workspaceId, (transaction) => endAccess(transaction, id));
}
