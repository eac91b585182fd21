import { and, desc, eq, lte, sql } from 'drizzle-orm';
import { z } from 'zod';
import { loggedEvents } from '@/db/schema/federation';
import { inWorkspace } from '@/db/transactions';
import { eventLevels, type LoggedEvent } from '@/lib/base/identity/event-log';
import { parseWith } from '@/lib/base/parse-with';
import { toStorableText } from '@/lib/base/storable-text';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';

const KEPT = 5000;
const PAGE = 50;
const MAX_CHARACTERS = 16_000;

export type NewEvent = Pick<LoggedEvent, 'level' | 'source' | 'message'>;

/** In a transaction of its own, so that it outlives the failure that it tells of. */
export async function logEvents(workspaceId: string, ...events: NewEvent[]): Promise<void> {
  if (events.length === 0) return;
  const rows = events.map((event) => ({
    ...event,
    message: toStorableText(event.message.slice(0, MAX_CHARACTERS)),
  }));
  await inWorkspace(workspaceId, async (transaction) => {
    await transaction.insert(loggedEvents).values(rows);
    const firstTooOld = sql`(select position from logged_events order by position desc offset ${KEPT} limit 1)`;
    await transaction.delete(loggedEvents).where(lte(loggedEvents.position, firstTooOld));
  });
}

const querySchema = z.object({
  level: z.enum(eventLevels).optional(),
  from: z.guid().optional(),
});

/** Newest first. `older` is the `from` of the next page. */
export async function listEvents(
  actor: Actor,
  query: unknown = {},
): Promise<{ events: LoggedEvent[]; older?: string }> {
  requirePermission(actor, 'manage:identity');
  const { level, from } = parseWith(querySchema, query);
  const rows = await inWorkspace(actor.workspaceId, (transaction) =>
    transaction
      .select()
      .from(loggedEvents)
      .where(
        and(
          level && eq(loggedEvents.level, level),
          from
            ? lte(loggedEvents.position, sql`(select position from logged_events where id = ${from})`)
            : undefined,
        ),
      )
      .orderBy(desc(loggedEvents.position))
      .limit(PAGE + 1),
  );
  const events = rows.slice(0, PAGE).map(({ id, createdAt, level, source, message }) => {
    return { id, at: createdAt.toISOString(), level, source, message };
  });
  return { events, older: rows[PAGE]?.id };
}
