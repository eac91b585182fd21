import { and, eq } from 'drizzle-orm';
import type { RunHookState } from '@/db/schema/deliveries';
import { deliveries, type RunBasis, runs } from '@/db/schema/deliveries';
import type { Transaction } from '@/db/transactions';
import { processesOf } from '@/lib/definition/messages/button-events';
import type { OutgoingEvent } from '@/lib/definition/schema/button';
import type { Actor } from '@/lib/server/access/actor';
import type { Source } from '@/lib/server/apps/model-run';
import { digest } from '@/lib/server/platform/secrets';
import { afterGrace, wakeRun } from './wake-run';

export interface NewRun {
  actor: Actor;
  source: Source;
  basis: RunBasis;
  hooks?: RunHookState;
  events: OutgoingEvent[];
  record?: { id: string; version: number };
  /** A second run with the same key is the first. */
  key?: string;
  /** Makes each message a test for this address. */
  tester?: string;
}

export const actorKeyOf = (actor: Actor): string =>
  actor.kind === 'anonymous' ? digest(actor.address) : actor.id;

export async function findRun(
  transaction: Transaction,
  appId: string,
  key: string | undefined,
): Promise<string | undefined> {
  if (key === undefined) return undefined;
  const [run] = await transaction
    .select({ id: runs.id })
    .from(runs)
    .where(and(eq(runs.appId, appId), eq(runs.idempotencyKey, key)));
  return run?.id;
}

/** Writes down what is owed. Once the transaction commits it will be done, whatever becomes of this process. */
export async function openRun(
  transaction: Transaction,
  { actor, source, basis, hooks, events, record, key, tester }: NewRun,
): Promise<string> {
  const [run] = await transaction
    .insert(runs)
    .values({
      appId: source.appId,
      appVersion: 'number' in source ? source.number : null,
      recordId: record?.id,
      recordVersion: record?.version,
      basis,
      hooks,
      actorKind: actor.kind,
      actorKey: actorKeyOf(actor),
      idempotencyKey: key,
    })
    .onConflictDoNothing()
    .returning({ id: runs.id });
  if (!run) {
    const twin = await findRun(transaction, source.appId, key);
    if (!twin) throw new Error('The run was not stored.');
    return twin;
  }
  const titleOf = ({ kind, process }: OutgoingEvent): string =>
    processesOf(source.definition, kind).find(({ id }) => id === process)?.title ?? '';
  const steps = events.map((event, position) => ({
    runId: run.id,
    position,
    event,
    title: titleOf(event),
    tester,
    attempts: [],
  }));
  if (steps.length > 0) await transaction.insert(deliveries).values(steps);
  await wakeRun(transaction, run.id, afterGrace());
  return run.id;
}
