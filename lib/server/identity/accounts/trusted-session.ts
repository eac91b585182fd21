import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { say } from '@/lib/base/texts/bundles';
import { SIGN_IN_SECONDS } from '@/lib/server/identity/states';
import { findUser, type UserRow } from '@/lib/server/identity/users/find-user';
import type { Member } from './sessions';

export const isRecent = ({ signedInAt }: Member): boolean => Date.now() - signedInAt < SIGN_IN_SECONDS * 1000;

export function requireRecent(member: Member): void {
  if (!isRecent(member)) throw new Refusal('forbidden', say('problem.sign-in-again'));
}

/**
 * For adding or removing a way in. A computer that was left signed in must not be enough, and someone who has
 * only claimed an address must leave nothing behind for its owner to inherit.
 */
export async function requireTrustedSession(member: Member): Promise<UserRow> {
  requireRecent(member);
  const user = await inWorkspace(member.workspace.id, (transaction) =>
    findUser(transaction, member.actor.id),
  );
  if (user.emailIsClaimed) throw new Refusal('forbidden', say('problem.verify-first'));
  return user;
}
