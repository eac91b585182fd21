import { z } from 'zod';
import type { WorkspaceSummary } from '@/db/lookups';
import { newTotpSecret } from '@/lib/server/identity/accounts/second-factor';
import { type Member, type SessionKey, startSession } from '@/lib/server/identity/accounts/sessions';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import { type States, statesOf } from '@/lib/server/identity/states';
import { admit, steps, stops } from './admit';
import type { Browser } from './browser';
import { type Journey, pathTo, requireServed } from './entrance';
import { type Proof, proofSchema } from './proof';

const pendingSchema = z.object({
  proof: proofSchema,
  next: z.string().optional(),
  step: z.enum([...stops, ...steps, 'recovery-codes']),
  totpSecret: z.string().optional(),
  recoveryCodes: z.array(z.string()).optional(),
});

/** A sign-in that waits for its browser. */
export type Pending = z.output<typeof pendingSchema>;

/** Where the browser goes next, and the session that it is to be given. */
export interface Onward {
  path: string;
  session?: SessionKey;
}

export const pendingSignIns = (workspaceId: string): States<Pending> =>
  statesOf(workspaceId, 'sign-in', pendingSchema);

export async function pause(
  workspace: WorkspaceSummary,
  pending: Pending,
  browser: Browser,
): Promise<Onward> {
  await pendingSignIns(workspace.id).take(browser.secret);
  await pendingSignIns(workspace.id).put(browser.secret, pending, { userId: pending.proof.userId });
  return { path: pathTo('/login/continue', { workspace: workspace.slug }) };
}

/** Takes a browser's sign-in as far as its proof goes. */
export async function carryOn(
  workspace: WorkspaceSummary,
  { proof, next }: { proof: Proof; next?: string },
  browser: Browser,
): Promise<Onward> {
  requireServed(browser.site, workspace.slug);
  const { obstacle, user, isRegistered } = await admit(proof, browser);
  if (
    proof.provider &&
    proof.applicationId &&
    !isRegistered &&
    (!obstacle || obstacle === 'not-registered')
  ) {
    const message = `${user.loginId} signed in, but is not registered to the application that they came for. Register them on their page, or let this provider register those who sign in to it.`;
    await logEvents(workspace.id, { level: 'info', source: proof.provider.name, message });
  }
  // An old session, which may be the reason for the change, must not choose the new password.
  if (obstacle === 'change-password' && proof.method === 'PING')
    return { path: pathTo('/login', { workspace: workspace.slug, application: proof.applicationId, next }) };
  if (obstacle) {
    const totpSecret = obstacle === 'enrol' ? newTotpSecret() : undefined;
    return pause(workspace, { proof, next, step: obstacle, totpSecret }, browser);
  }
  const path = next ?? '/console';
  if (proof.method === 'PING') return { path };
  const { address, userAgent } = browser;
  return {
    path,
    session: await startSession(workspace.id, user.id, { method: proof.method, address, userAgent }),
  };
}

/** Single sign-on: an open session stands for the proof that opened it. */
export function resumeSession(
  { workspace, actor }: Member,
  { applicationId, next }: Journey,
  browser: Browser,
): Promise<Onward> {
  const proof: Proof = {
    workspaceId: workspace.id,
    userId: actor.id,
    method: 'PING',
    hasSecondFactor: true,
    applicationId,
  };
  return carryOn(workspace, { proof, next }, browser);
}
