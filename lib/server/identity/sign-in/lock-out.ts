import { inWorkspace } from '@/db/transactions';
import { isRefusal } from '@/lib/base/errors';
import { say } from '@/lib/base/texts/bundles';
import {
  type Allowance,
  forgetUsage,
  readUsage,
  refund,
  restartWindow,
  spend,
} from '@/lib/server/access/rate-limits';
import { builtInLock } from '@/lib/server/identity/actions/action-kinds';
import { closeAction, insertAction, selectLocks } from '@/lib/server/identity/actions/store-action';
import { policyOf } from '@/lib/server/identity/settings/policy';
import { inSeconds } from '@/lib/server/identity/states';
import { announceUser } from '@/lib/server/identity/users/announce';
import { asSelf, lockUser, type UserRow } from '@/lib/server/identity/users/find-user';

// Wrong passwords are counted for whatever name was typed. So a name without an account is locked just like one
// with, and a lock tells neither that there is an account nor that a guess was right.

const keyFor = (workspaceId: string, loginId: string): string[] => ['wrong passwords', workspaceId, loginId];

async function allowanceFor(workspaceId: string, loginId: string): Promise<Allowance> {
  const { lockOutAttempts: limit, lockOutMinutes } = await policyOf(workspaceId);
  return { key: keyFor(workspaceId, loginId), limit, windowSeconds: lockOutMinutes * 60 };
}

export interface Guess {
  wasRight(): Promise<void>;
  wasWrong(account?: { userId: string; applicationId?: string }): Promise<void>;
}

/** Counts a guess before it is checked, or refuses while the name is locked. */
export async function beginGuess(workspaceId: string, loginId: string, address: string): Promise<Guess> {
  const allowance = await allowanceFor(workspaceId, loginId);
  const { limit } = allowance;
  await spend([allowance], say('problem.locked-out'));
  return {
    wasRight: () => refund([allowance]),
    async wasWrong(account) {
      const locks = ((await readUsage(allowance))?.used ?? 0) >= limit;
      if (locks) await restartWindow(allowance);
      if (!account) return;
      await inWorkspace(workspaceId, async (transaction) => {
        const user = await lockUser(transaction, account.userId);
        const guesser = { kind: 'anonymous', workspaceId, address } as const;
        await announceUser(transaction, guesser, 'user.login.failed', user, {
          applicationId: account.applicationId,
          authenticationType: 'PASSWORD',
          ipAddress: address,
        });
        if (!locks || (await selectLocks(transaction, user.id)).some(({ isLockOut }) => isLockOut)) return;
        await insertAction(transaction, guesser, await builtInLock(transaction), {
          userId: user.id,
          isLockOut: true,
          details: { reason: `${limit} wrong passwords`, reasonCode: 'too_many_attempts' },
          expiresAt: inSeconds(allowance.windowSeconds),
        });
      });
    },
  };
}

export const isLockedOut = (error: unknown): boolean =>
  isRefusal(error) && error.message.startsWith(say('problem.locked-out'));

/**
 * The same for the bare /login, where only a name with an account gets here, and the password may be meant for another
 * workspace. So it has a count of its own, and tells nobody. Answers how to take the guess back, unless the name is locked.
 */
export async function beginBareGuess(
  workspaceId: string,
  loginId: string,
): Promise<(() => Promise<void>) | undefined> {
  const named = await allowanceFor(workspaceId, loginId);
  if (((await readUsage(named))?.used ?? 0) >= named.limit) return undefined;
  const bare = [{ ...named, key: [...named.key, 'bare'] }];
  return spend(bare, '').then(
    () => () => refund(bare),
    (error) => (isRefusal(error) ? undefined : Promise.reject(error)),
  );
}

export async function forgetWrongPasswords({ workspaceId, email, username }: UserRow): Promise<void> {
  const keys = [email, username?.toLowerCase()].flatMap((loginId) =>
    loginId ? [keyFor(workspaceId, loginId), [...keyFor(workspaceId, loginId), 'bare']] : [],
  );
  for (const key of keys) await forgetUsage({ key, limit: 0, windowSeconds: 0 });
}

/** For someone who has just been given a new password. An admin's lock stays. */
export async function endLockOut(user: UserRow): Promise<void> {
  await forgetWrongPasswords(user);
  await inWorkspace(user.workspaceId, async (transaction) => {
    for (const lock of await selectLocks(transaction, user.id))
      if (lock.isLockOut) await closeAction(transaction, asSelf(user), lock, 'cancel');
  });
}
