import { and, eq, gt, lte, type SQL } from 'drizzle-orm';
import type { z } from 'zod';
import { identityStates } from '@/db/schema/accounts';
import { inWorkspace } from '@/db/transactions';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, digest, encrypt } from '@/lib/server/platform/secrets';

/** How long someone has between two steps of a sign-in. */
export const SIGN_IN_SECONDS = 15 * 60;

export interface Keeping {
  expiresAt?: Date;
  /** Whose password, when it changes, ends the state. */
  userId?: string;
}

export interface States<T> {
  /** Answers false, and changes nothing, if the key is in use. */
  put(key: string, value: T, keeping?: Keeping): Promise<boolean>;
  peek(key: string): Promise<T | undefined>;
  /** Of any number of callers, in any process, one gets the value. */
  take(key: string): Promise<T | undefined>;
}

export const inSeconds = (seconds: number): Date => new Date(Date.now() + seconds * 1000);

/** Short-lived values of one kind. Keys are stored as hashes, and values encrypted. */
export function statesOf<T>(workspaceId: string, kind: string, schema: z.ZodType<T>): States<T> {
  const keyOf = (key: string): string => digest(JSON.stringify([kind, key]));
  const isLive = (key: string): SQL | undefined =>
    and(eq(identityStates.key, keyOf(key)), gt(identityStates.expiresAt, new Date()));
  const read = async ([row]: { encryptedValue: string }[]): Promise<T | undefined> =>
    row && schema.parse(JSON.parse(await decrypt(row.encryptedValue, purposes.identityState)));
  return {
    async put(key, value, { expiresAt = inSeconds(SIGN_IN_SECONDS), userId } = {}) {
      const encryptedValue = await encrypt(JSON.stringify(value), purposes.identityState);
      const added = await inWorkspace(workspaceId, async (transaction) => {
        const isSpent = and(eq(identityStates.key, keyOf(key)), lte(identityStates.expiresAt, new Date()));
        await transaction.delete(identityStates).where(isSpent);
        return transaction
          .insert(identityStates)
          .values({ key: keyOf(key), encryptedValue, expiresAt, userId })
          .onConflictDoNothing()
          .returning({ key: identityStates.key });
      });
      return added.length > 0;
    },
    peek: (key) =>
      inWorkspace(workspaceId, (transaction) =>
        transaction.select().from(identityStates).where(isLive(key)),
      ).then(read),
    take: (key) =>
      inWorkspace(workspaceId, (transaction) =>
        transaction.delete(identityStates).where(isLive(key)).returning(),
      ).then(read),
  };
}
