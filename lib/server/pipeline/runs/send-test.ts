import { eq } from 'drizzle-orm';
import { users } from '@/db/schema/identity';
import { inWorkspace } from '@/db/transactions';
import type { StepReport } from '@/lib/base/deliveries';
import { Refusal } from '@/lib/base/errors';
import { kindOfMessage } from '@/lib/definition/messages/button-events';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { spend } from '@/lib/server/access/rate-limits';
import { ModelRun } from '@/lib/server/apps/model-run';
import { refuseBroken } from '@/lib/server/documents/stub-values';
import { openDraft } from '@/lib/server/messages/open-draft';
import { config } from '@/lib/server/platform/config';
import { openRun } from './open-run';
import { reportRun } from './report-run';
import { workOnRun } from './work-on-run';

/** Sends a message of the draft the way that a button would, to the author alone or to its Slack channel. */
export async function sendTest(actor: Actor, appId: string, process: string): Promise<StepReport> {
  const { app, draft } = await openDraft(actor, appId);
  const { workspaceId } = app;
  const kind = kindOfMessage(draft.definition, process);
  if (!kind) throw new Refusal('not-found', 'The app has no such message.');
  if (actor.kind !== 'user')
    throw new Refusal('forbidden', 'A test goes to whoever asks for it, so that must be a person.');
  refuseBroken(draft, [process]);
  const allowance = {
    key: ['message-test', workspaceId],
    limit: config().limits.messageTestsPerHour,
    windowSeconds: 3600,
  };
  await spend([allowance], 'This workspace has sent too many tests.');

  const id = await inWorkspace(workspaceId, async (transaction) => {
    const [user] = await transaction.select({ email: users.email }).from(users).where(eq(users.id, actor.id));
    if (!user?.email) throw new Refusal('conflict', 'A test goes to your email address, and you have none.');
    await audit(transaction, actor, { action: 'delivery.tested', app });
    const basis = { environment: new ModelRun(draft).environment, inputs: [], uploads: [] };
    return openRun(transaction, {
      actor,
      source: draft,
      basis,
      events: [{ kind, process }],
      tester: user.email,
    });
  });
  await workOnRun({ workspaceId, id });
  const [step] = (await reportRun(workspaceId, id)).steps;
  if (!step) throw new Error('The test has no step.');
  return step;
}
