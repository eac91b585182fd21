import type { WorkspaceSummary } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Application } from '@/lib/base/identity/application';
import { say } from '@/lib/base/texts/bundles';
import { enrol, proveSecondFactor } from '@/lib/server/identity/accounts/second-factor';
import { hashNewPassword, storePassword } from '@/lib/server/identity/accounts/set-password';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { policyOf } from '@/lib/server/identity/settings/policy';
import { asSelf, findUser, lockUser, type UserRow } from '@/lib/server/identity/users/find-user';
import { changeUser } from '@/lib/server/identity/users/store-user';
import type { Browser } from './browser';
import { carryOn, type Onward, type Pending, pause, pendingSignIns } from './carry-on';
import { readAnswers } from './registration-answers';

export interface Waiting extends Pending {
  user: UserRow;
  application: Application | undefined;
}

type Fields = Record<string, unknown>;

export const startAgain = (): Refusal => new Refusal('unauthenticated', say('problem.start-again'));

export async function readWaiting(workspaceId: string, browser: Browser): Promise<Waiting | undefined> {
  const pending = await pendingSignIns(workspaceId).peek(browser.secret);
  if (!pending) return undefined;
  return inWorkspace(workspaceId, async (transaction) => ({
    ...pending,
    user: await findUser(transaction, pending.proof.userId),
    application: await selectApplication(transaction, pending.proof.applicationId),
  }));
}

/** Each does what its step asks, and answers what that adds to the sign-in. */
const handlers: Partial<
  Record<Pending['step'], (waiting: Waiting, fields: Fields) => Promise<Partial<Pending>>>
> = {
  async 'second-factor'({ proof }, { code }) {
    await proveSecondFactor(proof.workspaceId, proof.userId, code);
    return { proof: { ...proof, hasSecondFactor: true } };
  },
  async enrol({ proof, totpSecret = '' }, { code }) {
    const recoveryCodes = await enrol(proof.workspaceId, proof.userId, totpSecret, code);
    return { proof: { ...proof, hasSecondFactor: true }, recoveryCodes };
  },
  'recovery-codes': async () => ({}),
  async 'change-password'({ user }, { password }) {
    const hash = await hashNewPassword(await policyOf(user.workspaceId), password, user.passwordHash);
    await inWorkspace(user.workspaceId, async (transaction) =>
      storePassword(transaction, asSelf(user), await lockUser(transaction, user.id), hash),
    );
    return {};
  },
  async register({ proof, user: { workspaceId, id }, application }, fields) {
    if (!application?.settings.selfRegistration.enabled) throw startAgain();
    const { profile, data } = readAnswers(application.settings.selfRegistration, fields);
    await inWorkspace(workspaceId, async (transaction) => {
      const user = await lockUser(transaction, id);
      await changeUser(transaction, asSelf(user), user, { profile: { ...user.profile, ...profile } });
    });
    const { registration } = proof;
    return {
      proof: {
        ...proof,
        registration: { ...registration, creates: true, data: { ...registration?.data, ...data } },
      },
    };
  },
};

/** Does the step that this browser's sign-in waits at. The form does not say which. */
export async function takeStep(
  workspace: WorkspaceSummary,
  fields: Fields,
  browser: Browser,
): Promise<Onward> {
  const waiting = await readWaiting(workspace.id, browser);
  const handle = waiting && handlers[waiting.step];
  if (!waiting || !handle) throw startAgain();
  const { proof = waiting.proof, recoveryCodes } = await handle(waiting, fields);
  const { next } = waiting;
  if (recoveryCodes) return pause(workspace, { proof, next, step: 'recovery-codes', recoveryCodes }, browser);
  await pendingSignIns(workspace.id).take(browser.secret);
  return carryOn(workspace, { proof, next }, browser);
}
