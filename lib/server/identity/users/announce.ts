import type { Transaction } from '@/db/transactions';
import type { IdentityEventType } from '@/lib/base/webhooks';
import type { Actor } from '@/lib/server/access/actor';
import { emit } from '@/lib/server/webhooks/emit';
import type { UserRow } from './find-user';
import { describeUser } from './user-resource';

/** An identity event. Call it in the transaction that makes the change. */
export function announce(
  transaction: Transaction,
  actor: Actor,
  {
    applicationId = null,
    ...about
  }: { type: IdentityEventType; applicationId?: string | null; concerns?: string[] },
  describe: () => object | Promise<object>,
): Promise<void> {
  return emit(transaction, actor, { appId: applicationId, ...about }, async () => [
    { subtype: '', content: await describe() },
  ]);
}

/** One whose body holds the user. */
export function announceUser(
  transaction: Transaction,
  actor: Actor,
  type: IdentityEventType,
  user: UserRow,
  { applicationId, ...more }: { applicationId?: string } & Record<string, unknown> = {},
): Promise<void> {
  return announce(transaction, actor, { type, applicationId }, async () => ({
    ...more,
    user: await describeUser(transaction, user),
  }));
}
