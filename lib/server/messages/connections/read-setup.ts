import { and, eq, isNotNull } from 'drizzle-orm';
import { connections } from '@/db/schema/deliveries';
import { users } from '@/db/schema/identity';
import { inWorkspace } from '@/db/transactions';
import { MOST_LISTED_USERS } from '@/lib/base/people';
import type { MessagingSetup } from '@/lib/definition/messages/connections';
import type { Actor } from '@/lib/server/access/actor';
import { actorIdOf } from '@/lib/server/access/audit';
import { isActiveUser } from '@/lib/server/access/load-actor';
import { docusignRedirect } from '@/lib/server/messages/docusign/oauth';
import { openDraft } from '@/lib/server/messages/open-draft';
import { installationTransport } from '@/lib/server/platform/mail/installation-transport';

export async function readSetup(actor: Actor, appId: string): Promise<MessagingSetup> {
  const { app } = await openDraft(actor, appId);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const { connectorId, settings } = connections;
    const stored = await transaction
      .select({ connectorId, settings })
      .from(connections)
      .where(eq(connections.appId, app.id));
    const members = await transaction
      .select({ id: users.id, email: users.loginId })
      .from(users)
      .where(and(isActiveUser, isNotNull(users.email)))
      .orderBy(eq(users.role, 'limited'), users.loginId)
      .limit(MOST_LISTED_USERS);
    return {
      connections: Object.fromEntries(stored.map((row) => [row.connectorId, row.settings])),
      hasInstallationMail: installationTransport() !== undefined,
      ownEmail: members.find(({ id }) => id === actorIdOf(actor))?.email ?? '',
      members: members.map(({ email }) => email),
      docusignRedirect: docusignRedirect(),
    };
  });
}
