import { and, eq, gt, inArray, lt, sql } from 'drizzle-orm';
import { rateLimits } from '@/db/schema/installation';
import { inInstallation, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { digest } from '@/lib/server/platform/secrets';

export interface Allowance {
  /** What is counted, and for whom. */
  key: string[];
  limit: number;
  windowSeconds: number;
}

export const keyOf = (allowance: Pick<Allowance, 'key'>): string => digest(JSON.stringify(allowance.key));

function describeWait(seconds: number): string {
  const [count, unit] = seconds > 90 ? [Math.ceil(seconds / 60), 'minute'] : [seconds, 'second'];
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

export interface Usage {
  used: number;
  /** Seconds until the window ends. */
  wait: number;
}

const usage = {
  used: rateLimits.count,
  wait: sql<number>`greatest(1, ceil(extract(epoch from ${rateLimits.expiresAt} - now())))::integer`,
};

export function rateRefusal(tooMany: string, wait: number): Refusal {
  return new Refusal('rate-limited', `${tooMany} Try again in ${describeWait(wait)}.`, {
    retryAfterSeconds: wait,
  });
}

/** Counts, and refuses nothing. */
export async function count(transaction: Transaction, allowance: Allowance, amount = 1): Promise<Usage> {
  const expiresAt = sql`now() + make_interval(secs => ${allowance.windowSeconds})`;
  const hasExpired = sql`${rateLimits.expiresAt} <= now()`;
  const [row] = await transaction
    .insert(rateLimits)
    .values({ key: keyOf(allowance), count: amount, expiresAt })
    .onConflictDoUpdate({
      target: rateLimits.key,
      set: {
        count: sql`case when ${hasExpired} then 0 else ${rateLimits.count} end + ${amount}`,
        expiresAt: sql`case when ${hasExpired} then ${expiresAt} else ${rateLimits.expiresAt} end`,
      },
    })
    .returning(usage);
  if (!row) throw new Error('The rate limit was not counted.');
  return row;
}

/**
 * Takes one from each allowance, or refuses and takes nothing. Counting comes before the work, so that
 * parallel attempts cannot slip through together. Callers list a given kind of allowance in a fixed order.
 */
export function spend(allowances: Allowance[], tooMany: string, amount = 1): Promise<void> {
  return inInstallation(async (transaction) => {
    for (const allowance of allowances) {
      const { used, wait } = await count(transaction, allowance, amount);
      if (used > allowance.limit) throw rateRefusal(tooMany, wait);
    }
  });
}

/** Gives back what `spend` took, where only failures are meant to count. */
export async function refund(allowances: Allowance[]): Promise<void> {
  await inInstallation(async (transaction) => {
    for (const allowance of allowances) {
      await transaction
        .update(rateLimits)
        .set({ count: sql`${rateLimits.count} - 1` })
        .where(and(eq(rateLimits.key, keyOf(allowance)), gt(rateLimits.count, 0)));
    }
  });
}

/** What has been counted in the current window, if anything. */
export async function readUsage(allowance: Pick<Allowance, 'key'>): Promise<Usage | undefined> {
  const isCurrent = and(eq(rateLimits.key, keyOf(allowance)), gt(rateLimits.expiresAt, sql`now()`));
  const [row] = await inInstallation((transaction) =>
    transaction.select(usage).from(rateLimits).where(isCurrent),
  );
  return row;
}

/** Lets the window run for its whole length again, from now. */
export async function restartWindow(allowance: Allowance): Promise<void> {
  await inInstallation((transaction) =>
    transaction
      .update(rateLimits)
      .set({ expiresAt: sql`now() + make_interval(secs => ${allowance.windowSeconds})` })
      .where(eq(rateLimits.key, keyOf(allowance))),
  );
}

export async function forgetUsage(allowance: Allowance): Promise<void> {
  await inInstallation((transaction) =>
    transaction.delete(rateLimits).where(eq(rateLimits.key, keyOf(allowance))),
  );
}

/** It passes over the rows that requests hold, with which it could otherwise deadlock. */
export async function forgetExpiredAllowances(): Promise<void> {
  await inInstallation((transaction) => {
    const expired = transaction
      .select({ key: rateLimits.key })
      .from(rateLimits)
      .where(lt(rateLimits.expiresAt, sql`now()`))
      .for('update', { skipLocked: true });
    return transaction.delete(rateLimits).where(inArray(rateLimits.key, expired));
  });
}
