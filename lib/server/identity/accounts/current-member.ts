import { cache } from 'react';
import { DatabaseUnavailable } from '@/db/unavailable';
import { Refusal } from '@/lib/base/errors';
import type { UserActor } from '@/lib/server/access/actor';
import { chargeBodyTo } from '@/lib/server/platform/http/body-room';
import { auth } from './next-auth';
import type { Member } from './sessions';

/** Who this request's cookie signs in, looked up once however many components ask. */
export const currentMember = cache(async (): Promise<Member | undefined> => {
  const session = await auth();
  if (session?.unavailable) throw new DatabaseUnavailable({ message: session.unavailable });
  return session?.member;
});

export async function requireUser(): Promise<UserActor> {
  const member = await currentMember();
  if (!member) throw new Refusal('unauthenticated', 'Your session has ended. Sign in again.');
  chargeBodyTo(member.actor.workspaceId);
  return member.actor;
}
