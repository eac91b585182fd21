import { revalidatePath } from 'next/cache';
import type { Outcome } from '@/lib/base/outcome';
import type { UserActor } from '@/lib/server/access/actor';
import { requireUser } from '@/lib/server/identity/accounts/current-member';
import { toOutcome } from '@/lib/server/platform/to-refusal';

/** Runs a use case as the signed-in user. */
export function asUser<T>(work: (actor: UserActor) => Promise<T>): Promise<Outcome<T>> {
  return toOutcome(async () => work(await requireUser()));
}

/** As `change`, for a use case whose answer the browser has no business with. */
export function save(work: (actor: UserActor) => Promise<unknown>): Promise<Outcome> {
  return change((actor) => work(actor).then(() => null));
}

/** As `asUser`, and has the console show what it changed. */
export async function change<T>(work: (actor: UserActor) => Promise<T>): Promise<Outcome<T>> {
  const outcome = await asUser(work);
  if (outcome.ok) revalidatePath('/console', 'layout');
  return outcome;
}
