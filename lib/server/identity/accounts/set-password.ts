import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { users } from '@/db/schema/identity';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Policy } from '@/lib/base/identity/policy';
import { parseWith } from '@/lib/base/parse-with';
import { say } from '@/lib/base/texts/bundles';
import type { Actor } from '@/lib/server/access/actor';
import { isImportedHash } from '@/lib/server/identity/migration/imported-hash';
import { selectPolicy } from '@/lib/server/identity/settings/policy';
import { announceUser } from '@/lib/server/identity/users/announce';
import { asSelf, findUser, type UserRow } from '@/lib/server/identity/users/find-user';
import { changeUser, endAccess } from '@/lib/server/identity/users/store-user';
import { isBreached } from './breached';
import { hashPassword, passwordSchema, verifyPassword } from './passwords';

/** The hash of a new password that keeps to the rules. It takes a while, so call it outside a transaction. */
export async function hashNewPassword(
  policy: Policy,
  given: unknown,
  currentHash?: string | null,
): Promise<string> {
  if (typeof given === 'string' && given.length < policy.minimumLength)
    throw Refusal.field('password', say('problem.password-short', { count: policy.minimumLength }));
  const { password } = parseWith(z.object({ password: passwordSchema }), { password: given });
  if (policy.breached !== 'off' && (await isBreached(password)))
    throw Refusal.field('password', say('problem.password-breached'));
  if (currentHash && (await verifyPassword(currentHash, password)))
    throw Refusal.field('password', say('problem.password-same'));
  return hashPassword(password);
}

/** Whoever knew the old one is signed out. */
export async function storePassword(
  transaction: Transaction,
  actor: Actor,
  user: UserRow,
  passwordHash: string,
  exceptSession?: string,
): Promise<UserRow> {
  await endAccess(transaction, user.id, exceptSession);
  return changeUser(transaction, actor, user, {
    passwordHash,
    passwordChangedAt: new Date(),
    passwordChangeReason: null,
    passwordIsElsewhere: false,
  });
}

/** What can be done only while the password is at hand: replacing an imported hash, and looking for a breach. */
export async function noteRightPassword(
  workspaceId: string,
  userId: string,
  password: string,
): Promise<void> {
  const { user, policy } = await inWorkspace(workspaceId, async (transaction) => ({
    user: await findUser(transaction, userId),
    policy: await selectPolicy(transaction),
  }));
  const imported = user.passwordHash && isImportedHash(user.passwordHash) ? user.passwordHash : undefined;
  if (imported) {
    const passwordHash = await hashPassword(password);
    await inWorkspace(workspaceId, (transaction) =>
      transaction
        .update(users)
        .set({ passwordHash })
        .where(and(eq(users.id, userId), eq(users.passwordHash, imported))),
    );
  }
  if (policy.breached === 'off' || !(await isBreached(password))) return;
  await inWorkspace(workspaceId, async (transaction) => {
    const mustChange = policy.breached === 'change' && !user.passwordIsElsewhere;
    const flagged = await changeUser(
      transaction,
      asSelf(user),
      user,
      mustChange ? { passwordChangeReason: 'Breached' } : {},
    );
    await announceUser(transaction, asSelf(user), 'user.password.breach', flagged);
  });
}
