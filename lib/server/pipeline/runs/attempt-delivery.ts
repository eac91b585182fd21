import { and, eq, isNotNull } from 'drizzle-orm';
import { records } from '@/db/schema/records';
import { inWorkspace } from '@/db/transactions';
import type { DeliveryAttempt } from '@/lib/base/deliveries';
import { toStorableText } from '@/lib/base/storable-text';
import { reasonOf } from '@/lib/server/messages/compose/check-recipients';
import type { Delivery, Run } from '@/lib/server/messages/log/delivery-log';
import { metrics } from '@/lib/server/platform/metrics/metrics';
import { waitAfter } from '@/lib/server/platform/queue/back-off';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import type { Pass } from './pass';
import { endsEmail } from './run-hooks';
import type { Ending } from './steps/ending';
import { fileStep } from './steps/file-step';
import { messageStep } from './steps/message-step';
import { inSeconds } from './wake-run';

/** With jitter it ends within the 24 hours for which Resend remembers an idempotency key. */
export const RETRY_SECONDS = [5, 30, 120, 600, 1800, 3600, 3 * 3600, 6 * 3600, 11 * 3600];

async function isRecordDeleted({ workspaceId, recordId }: Run): Promise<boolean> {
  if (recordId === null) return false;
  const isDeleted = and(eq(records.id, recordId), isNotNull(records.deletedAt));
  return (await inWorkspace(workspaceId, (transaction) => transaction.$count(records, isDeleted))) > 0;
}

async function perform(pass: Pass, delivery: Delivery): Promise<Ending> {
  if (delivery.tries > RETRY_SECONDS.length)
    return { state: 'failed', note: 'The server stopped during the last attempt.' };
  if (await isRecordDeleted(pass.run)) return { state: 'failed', note: 'Its record has been deleted.' };
  await (await pass.hooks())?.requireAfterSave();
  const { event } = delivery;
  return 'download' in event ? fileStep(pass, event) : messageStep(pass, delivery);
}

/** An author who is trying something out wants the answer now, and no surprise later. */
function afterFailure({ run }: Pass, tries: number, error: unknown): Ending {
  const refusal = toRefusal(error);
  if (refusal.code === 'cancelled')
    return { state: 'skipped', note: refusal.message, reason: refusal.message };
  const waitSeconds = run.appVersion === null ? undefined : waitAfter(RETRY_SECONDS, tries, refusal);
  return {
    state: waitSeconds === undefined ? 'failed' : 'retrying',
    note: refusal.message,
    reason: reasonOf(refusal),
    waitSeconds,
  };
}

/** The attempt is written down before it is made, so that one which kills the process counts too. */
export async function attemptDelivery(pass: Pass, delivery: Delivery): Promise<void> {
  const tries = delivery.tries + 1;
  const started: DeliveryAttempt = { at: new Date().toISOString(), outcome: 'started', detail: '' };
  if (!(await pass.update(delivery, { tries, attempts: [...delivery.attempts, started] }))) return;

  async function finish({ waitSeconds, alongside, reason, ...ending }: Ending): Promise<void> {
    const hooks = await pass.hooks();
    const note = toStorableText(ending.note);
    const attempts = [...delivery.attempts, { ...started, outcome: ending.state, detail: note }];
    const dueAt = waitSeconds === undefined ? null : inSeconds(waitSeconds);
    await pass.update(
      delivery,
      { ...ending, note, reason: reason ?? null, dueAt, attempts },
      async (transaction) => {
        await alongside?.(transaction);
        const { id, event, title } = delivery;
        if (ending.state === 'failed')
          await pass.emit(transaction, 'delivery.failed', event.kind, {
            delivery: { id, ...event, title, note },
          });
        if (delivery.event.kind === 'email' && endsEmail(ending.state))
          await hooks?.oweAfterEmail(transaction, delivery.id);
      },
    );
    metrics().deliveries.inc({ kind: delivery.event.kind, outcome: ending.state });
  }
  await perform(pass, delivery)
    .then(finish)
    .catch((error) => finish(afterFailure(pass, tries, error)));
}
