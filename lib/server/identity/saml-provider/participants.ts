import { and, eq, inArray } from 'drizzle-orm';
import { sessions } from '@/db/schema/identity';
import { samlParticipants } from '@/db/schema/issuer';
import { inWorkspace } from '@/db/transactions';
import { toXmlText } from '@/lib/server/documents/package/xml';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import type { NameId } from './draft-response';
import { signedRedirect } from './seal';
import { logMessage, type Service } from './service';
import { element, newXmlId, protocolMessage } from './write-xml';

export type Participant = typeof samlParticipants.$inferSelect;

export function listParticipants({ workspace, sessionId }: Member): Promise<Participant[]> {
  return inWorkspace(workspace.id, (transaction) =>
    transaction.select().from(samlParticipants).where(eq(samlParticipants.sessionId, sessionId)),
  );
}

/** Answers the session's index at this service, which stays the same from one assertion to the next. */
export async function addParticipant(
  { workspace, sessionId }: Member,
  applicationId: string,
  { id, format }: NameId,
): Promise<string> {
  const name = { nameId: toXmlText(id).trim(), nameIdFormat: toXmlText(format) };
  const sessionIndex = newXmlId();
  const [stored] = await inWorkspace(workspace.id, (transaction) =>
    transaction
      .insert(samlParticipants)
      .values({ sessionId, applicationId, sessionIndex, ...name })
      .onConflictDoUpdate({ target: [samlParticipants.sessionId, samlParticipants.applicationId], set: name })
      .returning(),
  );
  return stored?.sessionIndex ?? sessionIndex;
}

/** After the same user has signed in again, their new session takes the place of the old, so a logout reaches all. */
export async function succeedSession(
  { workspace, sessionId, actor }: Member,
  earlierId: string,
): Promise<void> {
  await inWorkspace(workspace.id, async (transaction) => {
    const isEarlier = and(eq(sessions.id, earlierId), eq(sessions.userId, actor.id));
    const earlier = transaction.select({ id: sessions.id }).from(sessions).where(isEarlier);
    const rows = await transaction
      .select()
      .from(samlParticipants)
      .where(inArray(samlParticipants.sessionId, earlier));
    for (const row of rows)
      await transaction
        .insert(samlParticipants)
        .values({ ...row, sessionId })
        .onConflictDoNothing();
    await transaction.delete(sessions).where(isEarlier);
  });
}

/** The address that tells a service of a logout. */
export async function logoutRequestUrl(service: Service, participant: Participant): Promise<string> {
  const destination = service.saml.singleLogoutUrl;
  const message = protocolMessage(
    'LogoutRequest',
    { issuer: service.entityId, destination },
    element('saml:NameID', { Format: participant.nameIdFormat }, participant.nameId),
    element('samlp:SessionIndex', {}, participant.sessionIndex),
  );
  await logMessage(service, message.xml);
  return signedRedirect(service, destination, { name: 'SAMLRequest', message });
}
