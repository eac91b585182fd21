import Bowser from 'bowser';
import { and, eq } from 'drizzle-orm';
import {
  type AuthenticationResponseJSON,
  generateAuthenticationOptions,
  generateRegistrationOptions,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
  type RegistrationResponseJSON,
  verifyAuthenticationResponse,
  verifyRegistrationResponse,
} from 'simplewebauthn-server';
import { z } from 'zod';
import { lookUpWorkspaceById } from '@/db/lookups';
import { passkeys } from '@/db/schema/accounts';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { say } from '@/lib/base/texts/bundles';
import { audit } from '@/lib/server/access/audit';
import { policyOf } from '@/lib/server/identity/settings/policy';
import type { Browser } from '@/lib/server/identity/sign-in/browser';
import { carryOn, type Onward } from '@/lib/server/identity/sign-in/carry-on';
import { type Entrance, entranceOf } from '@/lib/server/identity/sign-in/entrance';
import { inSeconds, SIGN_IN_SECONDS, statesOf } from '@/lib/server/identity/states';
import { config } from '@/lib/server/platform/config';
import { decrypt, digest, encrypt } from '@/lib/server/platform/secrets';
import type { Member } from './sessions';
import { requireTrustedSession } from './trusted-session';

const PURPOSE = 'passkey challenge';
const MOST_PASSKEYS = 20;

const refused = (cause?: unknown): Refusal =>
  new Refusal('unauthenticated', say('problem.passkey'), { cause });

export function describeDevice(userAgent: string): string {
  const { browser, os } = Bowser.parse(userAgent || '-');
  return [browser.name, os.name].filter(Boolean).join(', ').slice(0, 100) || '–';
}

/** A challenge is sealed rather than stored, since at the bare /login there is no workspace to keep it in yet. */
const newChallenge = (browser: Browser): Promise<string> =>
  encrypt(`${digest(browser.secret)} ${inSeconds(SIGN_IN_SECONDS).getTime()}`, PURPOSE);

/** A passkey works only at the host where it was made. */
function relyingParty({ site }: Browser): { origin: string; id: string } {
  const origin = site?.origin ?? config().url;
  return { origin, id: new URL(origin).hostname };
}

/** What an answer must match. Its challenge works once, and in the browser that asked for it. */
function expectations(workspaceId: string, browser: Browser) {
  return {
    expectedOrigin: relyingParty(browser).origin,
    expectedRPID: relyingParty(browser).id,
    requireUserVerification: true,
    async expectedChallenge(encoded: string): Promise<boolean> {
      const opened = await decrypt(Buffer.from(encoded, 'base64url').toString(), PURPOSE);
      const [asker, expiry] = opened.split(' ');
      if (asker !== digest(browser.secret) || Number(expiry) < Date.now()) return false;
      return statesOf(workspaceId, 'used challenge', z.null()).put(opened, null);
    },
  };
}

/** The passkey carries it, and so names its workspace too. */
const toHandle = (workspaceId: string, userId: string): Uint8Array<ArrayBuffer> =>
  new Uint8Array(Buffer.from((workspaceId + userId).replaceAll('-', ''), 'hex'));

function idsIn(handle: unknown): string[] {
  const hex = Buffer.from(String(handle), 'base64url').toString('hex');
  if (hex.length !== 64) return [];
  return [hex.slice(0, 32), hex.slice(32)].map((id) =>
    id.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  );
}

async function requirePasskeys(workspaceId: string): Promise<void> {
  if (!(await policyOf(workspaceId)).passkeys) throw refused();
}

export async function beginAddingPasskey(
  member: Member,
  browser: Browser,
): Promise<PublicKeyCredentialCreationOptionsJSON> {
  const { workspace, actor, email } = member;
  await requireTrustedSession(member);
  await requirePasskeys(workspace.id);
  const own = await inWorkspace(workspace.id, (transaction) =>
    transaction.select({ id: passkeys.credentialId }).from(passkeys).where(eq(passkeys.userId, actor.id)),
  );
  if (own.length >= MOST_PASSKEYS) throw new Refusal('limit-exceeded', say('problem.too-many-passkeys'));
  return generateRegistrationOptions({
    rpName: workspace.name,
    rpID: relyingParty(browser).id,
    userID: toHandle(workspace.id, actor.id),
    userName: email,
    userDisplayName: `${email} (${workspace.name})`,
    challenge: await newChallenge(browser),
    excludeCredentials: own,
    authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
  });
}

export async function addPasskey(
  member: Member,
  response: RegistrationResponseJSON,
  browser: Browser,
): Promise<void> {
  const { workspace, actor } = member;
  await requireTrustedSession(member);
  await requirePasskeys(workspace.id);
  const { registrationInfo } = await verifyRegistrationResponse({
    response,
    ...expectations(workspace.id, browser),
  }).catch((cause) => Promise.reject(refused(cause)));
  if (!registrationInfo) throw refused();
  const { id: credentialId, publicKey, counter } = registrationInfo.credential;
  const name = describeDevice(browser.userAgent);
  await inWorkspace(workspace.id, async (transaction) => {
    await transaction
      .insert(passkeys)
      .values({ userId: actor.id, credentialId, publicKey, counter, name })
      .onConflictDoNothing();
    await audit(transaction, actor, { action: 'account.secured', detail: `Added a passkey: ${name}` });
  });
}

export async function beginPasskeySignIn(browser: Browser): Promise<PublicKeyCredentialRequestOptionsJSON> {
  return generateAuthenticationOptions({
    rpID: relyingParty(browser).id,
    challenge: await newChallenge(browser),
    userVerification: 'required',
  });
}

/** The device has checked a fingerprint or a PIN, so a passkey is two factors. */
export async function signInWithPasskey(
  { whither }: Entrance,
  response: AuthenticationResponseJSON,
  browser: Browser,
): Promise<Onward> {
  const [workspaceId = '', userId = ''] = idsIn(response?.response?.userHandle);
  const workspace = await lookUpWorkspaceById(workspaceId);
  if (!workspace || (whither.workspace ?? workspace.slug) !== workspace.slug) throw refused();
  await requirePasskeys(workspaceId);
  const own = await inWorkspace(workspaceId, (transaction) =>
    transaction.select().from(passkeys).where(eq(passkeys.userId, userId)),
  );
  const passkey = own.find(({ credentialId }) => credentialId === response.id);
  if (!passkey) throw refused();
  const credential = {
    id: passkey.credentialId,
    publicKey: new Uint8Array(passkey.publicKey),
    counter: passkey.counter,
  };
  const { verified, authenticationInfo } = await verifyAuthenticationResponse({
    response,
    credential,
    ...expectations(workspaceId, browser),
  }).catch((cause) => Promise.reject(refused(cause)));
  if (!verified) throw refused();
  await inWorkspace(workspaceId, (transaction) =>
    transaction
      .update(passkeys)
      .set({ counter: authenticationInfo.newCounter, lastUsedAt: new Date() })
      .where(and(eq(passkeys.id, passkey.id))),
  );
  const { applicationId, next } = (await entranceOf({ ...whither, workspace: workspace.slug })).journey;
  return carryOn(
    workspace,
    { proof: { workspaceId, userId, method: 'WebAuthn', hasSecondFactor: true, applicationId }, next },
    browser,
  );
}
