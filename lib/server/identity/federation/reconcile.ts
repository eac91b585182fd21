import { inWorkspace, type Transaction } from '@/db/transactions';
import { emailSchema } from '@/lib/base/email-address';
import { domainOf } from '@/lib/base/identity/fields';
import { usernameSchema } from '@/lib/base/identity/user';
import { toStorableText } from '@/lib/base/storable-text';
import type { Proof } from '@/lib/server/identity/sign-in/proof';
import {
  asSelf,
  findUser,
  hasEmail,
  hasUsername,
  lockUser,
  selectUser,
  selectUserByLogin,
  type UserRow,
} from '@/lib/server/identity/users/find-user';
import { changeUser, insertUser, proveEmail } from '@/lib/server/identity/users/store-user';
import { purposes } from '@/lib/server/platform/purposes';
import { encrypt } from '@/lib/server/platform/secrets';
import { type Draft, draftUser } from './draft-user';
import { failure } from './failure';
import { forApplication } from './for-application';
import type { Arrival } from './identity';
import { putLink, selectLink } from './links';
import { type Mapped, mapClaims, saysVerified } from './map-claims';
import type { Provider } from './provider';

/** Who it is; or that they must first sign in here to confirm the link; or first open a mail to this address. */
export type Reconciled = { proof: Proof } | { needsConfirmation: true } | { emailToProve: string };

interface Case {
  provider: Provider;
  arrival: Arrival;
  mapped: Mapped;
}

/** True or false, or undefined if nobody says. A provider with domains speaks for those, and for no others. */
function isVerified({ provider: { settings }, arrival, mapped }: Case, email: string): boolean | undefined {
  if (arrival.identity.provedEmail === email) return true;
  const hasDomains = settings.domains.length > 0;
  if (hasDomains && !settings.domains.includes(domainOf(email))) return false;
  const said = saysVerified(mapped);
  // What a lambda made of the address is no better than the address, and nobody has vouched for it.
  if (mapped.email?.toLowerCase() !== email) return said === false ? false : undefined;
  return said ?? (settings.trustsEmail || hasDomains || undefined);
}

function speaksFor(matter: Case, address: string): boolean {
  const { trustsEmail, domains } = matter.provider.settings;
  return isVerified(matter, address) ?? (trustsEmail || domains.length > 0);
}

export const displayNameOf = (mapped: Mapped, subject: string): string =>
  toStorableText(mapped.email ?? mapped.username ?? subject).slice(0, 254);

async function link(
  { provider, arrival, mapped }: Case,
  draft: Draft,
  findOrMake: (transaction: Transaction) => Promise<UserRow>,
): Promise<Reconciled> {
  const { id: providerId, workspaceId, settings } = provider;
  const { subject, refreshToken } = arrival.identity;
  const { applicationId } = arrival.trip;
  const encryptedToken = refreshToken && (await encrypt(refreshToken, purposes.providerToken));
  const userId = await inWorkspace(workspaceId, async (transaction) => {
    const user = await findOrMake(transaction);
    const displayName = displayNameOf(mapped, subject);
    await putLink(transaction, {
      providerId,
      subject,
      userId: user.id,
      displayName,
      encryptedToken,
      lastLoginAt: new Date(),
    });
    return user.id;
  });
  const method = settings.connection.protocol === 'saml2' ? 'SAMLv2' : 'OPENID_CONNECT';
  const registration = {
    creates: forApplication(provider, applicationId).createsRegistration,
    ...draft.registration,
  };
  return {
    proof: {
      workspaceId,
      userId,
      method,
      applicationId,
      provider: { id: providerId, name: settings.name },
      registration,
    },
  };
}

async function adopt(matter: Case, known: UserRow, { byHolder }: { byHolder: boolean }): Promise<Reconciled> {
  const { profile, data, ...draft } = await draftUser(matter.provider, matter.arrival, matter.mapped, known);
  const vouchedFor = [matter.mapped.email?.toLowerCase(), matter.arrival.identity.provedEmail];
  return link(matter, { profile, data, ...draft }, async (transaction) => {
    const stored = await lockUser(transaction, known.id);
    const user = await changeUser(transaction, asSelf(stored), stored, { profile, data });
    const isProved = user.email && vouchedFor.includes(user.email) && isVerified(matter, user.email);
    return isProved ? proveEmail(transaction, user, { byHolder }) : user;
  });
}

function create(
  matter: Case,
  draft: Draft,
  email: string | undefined,
  wanted: string | undefined,
): Promise<Reconciled> {
  const { linking, newUserRole: role } = matter.provider.settings;
  const verified = email !== undefined && isVerified(matter, email);
  return link(matter, draft, async (transaction) => {
    // The name that is not linked by is a nicety, and is left out if someone else has it.
    const ifFree = async (loginId: string | undefined, isKey: boolean): Promise<string | undefined> =>
      loginId && (isKey || !(await selectUserByLogin(transaction, loginId))) ? loginId : undefined;
    const address = await ifFree(verified === false ? undefined : email, linking === 'email');
    const username = await ifFree(
      linking === 'email' && wanted?.includes('@') ? undefined : wanted,
      linking === 'username',
    );
    return insertUser(transaction, {
      email: address,
      username,
      emailVerifiedAt: address && verified ? new Date() : null,
      emailIsClaimed: Boolean(address) && !verified,
      profile: draft.profile,
      data: draft.data,
      role,
    });
  });
}

async function match(matter: Case): Promise<Reconciled> {
  const { provider, arrival, mapped } = matter;
  const { linking } = provider.settings;
  const draft = await draftUser(provider, arrival, mapped);
  const email = emailSchema.safeParse(draft.email).data;
  const username = usernameSchema.safeParse(draft.username).data;
  const isByEmail = linking.startsWith('email');
  const key = isByEmail ? email : username;
  if (!key) {
    const sent = Object.keys(arrival.identity.claims).join(', ');
    throw failure(
      `The provider sent no usable ${isByEmail ? 'email address' : 'username'}. It sent: ${sent}. Ask for more scopes or attributes, or point the attribute map at it.`,
    );
  }
  const known = await inWorkspace(provider.workspaceId, (transaction) =>
    selectUser(transaction, isByEmail ? hasEmail(key) : hasUsername(key)),
  );
  const mayCreate = !linking.endsWith('-existing');
  const verified = !isByEmail || isVerified(matter, key);
  if (verified === false || (verified === undefined && (known || !mayCreate))) return { emailToProve: key };
  // Or whoever can add a provider could make themselves an admin.
  if (known?.role === 'admin') return { needsConfirmation: true };
  if (known) return adopt(matter, known, { byHolder: false });
  // A username that looks like an address is a claim on that address.
  const claimed = !isByEmail && mayCreate && emailSchema.safeParse(key).data;
  if (claimed && !speaksFor(matter, claimed)) return { emailToProve: claimed };
  if (mayCreate) return create(matter, draft, email, username);
  throw failure(
    `${key} has no account here, and this provider links to existing users only. Invite or import them.`,
  );
}

/** Finds or makes the user for an identity. `confirmedBy` is a signed-in user who has agreed to the link. */
export async function reconcile(
  provider: Provider,
  arrival: Arrival,
  confirmedBy?: string,
): Promise<Reconciled> {
  const { subject, claims } = arrival.identity;
  if (toStorableText(subject) !== subject || subject.length > 500)
    throw failure("The provider's identifier for this person is too long, or is not plain text.");
  const matter = { provider, arrival, mapped: mapClaims(claims, provider.settings.attributeMap) };
  const known = await inWorkspace(provider.workspaceId, async (transaction) => {
    const userId = confirmedBy ?? (await selectLink(transaction, provider.id, subject))?.userId;
    return userId === undefined ? undefined : findUser(transaction, userId);
  });
  if (known) return adopt(matter, known, { byHolder: true });
  if (provider.settings.linking === 'pending') return { needsConfirmation: true };
  if (provider.settings.linking !== 'disabled') return match(matter);
  throw failure(
    `${displayNameOf(matter.mapped, subject)} is linked to no user, and this provider makes no new links.`,
  );
}
