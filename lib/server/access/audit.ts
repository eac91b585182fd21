import { and, desc, eq, gt, type SQL, sql } from 'drizzle-orm';
import { auditEntries } from '@/db/schema/audit';
import type { Transaction } from '@/db/transactions';
import type { AuditAction } from '@/lib/base/audit-actions';
import type { Actor } from './actor';

export interface Deed {
  action: AuditAction;
  app?: { id: string; name: string };
  recordId?: string;
  /** Never a record's values: they must be gone once it is erased. */
  detail?: string;
}

export const actorIdOf = (actor: Actor): string | null => (actor.kind === 'anonymous' ? null : actor.id);

const clientName = (id: string): SQL =>
  sql`coalesce((select 'API client ' || name from api_clients where id = ${id}), 'A deleted API client')`;

function nameOf(actor: Actor): SQL | string {
  if (actor.kind === 'anonymous') return actor.link ? 'A visitor with a share link' : 'A visitor';
  if (actor.kind === 'client' && actor.isKey)
    return sql`coalesce((select 'API key ' || name from api_keys where id = ${actor.id}), 'A deleted API key')`;
  if (actor.kind === 'client') return clientName(actor.id);
  const email = sql`(select login_id from users where id = ${actor.id})`;
  return actor.via ? sql`${clientName(actor.via.id)} || ' as ' || ${email}` : email;
}

/** Call it in the transaction that makes the change, so that there is never one without the other. */
export async function audit(transaction: Transaction, actor: Actor, ...deeds: Deed[]): Promise<void> {
  if (deeds.length === 0) return;
  const who = { actorKind: actor.kind, actorId: actorIdOf(actor), actorName: nameOf(actor) };
  await transaction.insert(auditEntries).values(
    deeds.map(({ action, app, recordId, detail = '' }) => ({
      ...who,
      action,
      appId: app?.id,
      appName: app?.name,
      recordId,
      detail,
    })),
  );
}

/** The designer saves at every pause. One entry stands for a quarter of an hour of one person's edits. */
export async function auditDraftEdit(
  transaction: Transaction,
  actor: Actor,
  app: NonNullable<Deed['app']>,
): Promise<void> {
  const [latest] = await transaction
    .select({
      action: auditEntries.action,
      detail: auditEntries.detail,
      actorId: auditEntries.actorId,
      isSameName: eq(auditEntries.actorName, nameOf(actor)),
    })
    .from(auditEntries)
    .where(
      and(eq(auditEntries.appId, app.id), gt(auditEntries.createdAt, sql`now() - interval '15 minutes'`)),
    )
    .orderBy(desc(auditEntries.position))
    .limit(1);
  const isTheirs = latest?.actorId === actorIdOf(actor) && latest.isSameName;
  if (isTheirs && latest.action === 'app.edited' && latest.detail === '') return;
  await audit(transaction, actor, { action: 'app.edited', app });
}
