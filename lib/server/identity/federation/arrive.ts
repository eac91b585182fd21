import type { WorkspaceSummary } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { say } from '@/lib/base/texts/bundles';
import { audit } from '@/lib/server/access/audit';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import { requireTrustedSession } from '@/lib/server/identity/accounts/trusted-session';
import { allowMail, mailLink } from '@/lib/server/identity/mailed-links/mailed-link';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import type { Browser } from '@/lib/server/identity/sign-in/browser';
import { carryOn, type Onward } from '@/lib/server/identity/sign-in/carry-on';
import { pathTo, whitherOf } from '@/lib/server/identity/sign-in/entrance';
import { type States, statesOf } from '@/lib/server/identity/states';
import { digest } from '@/lib/server/platform/secrets';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import { failure } from './failure';
import { forApplication } from './for-application';
import { type Arrival, arrivalSchema } from './identity';
import { mapClaims } from './map-claims';
import { findProvider, type Provider } from './provider';
import { displayNameOf, reconcile } from './reconcile';

const LINK_PAGE = '/account/link';

/** An identity that waits, in one browser, for a sign-in here or for a mailed link. */
const held = (workspaceId: string): States<Arrival> => statesOf(workspaceId, 'held identity', arrivalSchema);

const expired = (): Refusal => new Refusal('unauthenticated', say('problem.start-again'));

async function providerOf(workspaceId: string, { providerId, trip }: Arrival): Promise<Provider> {
  const provider = await inWorkspace(workspaceId, (transaction) => findProvider(transaction, providerId));
  if (!forApplication(provider, trip.applicationId).enabled)
    throw failure('This provider is turned off, or is not offered for this application.');
  return provider;
}

/** Takes someone whom a provider has vouched for towards a session. */
export async function arrive(
  workspace: WorkspaceSummary,
  arrival: Arrival,
  browser: Browser,
): Promise<Onward> {
  const { trip } = arrival;
  const provider = await providerOf(workspace.id, arrival);
  const result = trip.wantsLink ? { needsConfirmation: true } : await reconcile(provider, arrival);
  if ('proof' in result) return carryOn(workspace, { proof: result.proof, next: trip.next }, browser);
  await held(workspace.id).take(browser.secret);
  await held(workspace.id).put(browser.secret, arrival);
  if (trip.wantsLink) return { path: LINK_PAGE };
  if (!('emailToProve' in result))
    return { path: pathTo('/login', { workspace: workspace.slug, next: LINK_PAGE, notice: 'link' }) };
  const email = result.emailToProve;
  await allowMail(email, browser.address);
  await mailLink(
    workspace,
    { kind: 'provider', email, journey: {}, browser: digest(browser.secret) },
    browser.locales,
    browser.site,
  );
  const message = `The provider does not vouch for ${email}, so a link was mailed there. To spare people this, have it send email_verified, list its domains, or trust its addresses.`;
  await logEvents(workspace.id, { level: 'info', source: provider.settings.name, message });
  return { path: pathTo('/login', { ...whitherOf(workspace.slug, trip), notice: 'confirm' }) };
}

export async function confirmProvidersEmail(
  workspace: WorkspaceSummary,
  provedEmail: string,
  browser: Browser,
): Promise<Onward> {
  const arrival = await held(workspace.id).take(browser.secret);
  if (!arrival) throw expired();
  return arrive(workspace, { ...arrival, identity: { ...arrival.identity, provedEmail } }, browser).catch(
    async (error) => {
      const { settings } = await providerOf(workspace.id, arrival);
      return { path: await reportFailure(workspace, settings.name, error, arrival.trip) };
    },
  );
}

/** The admin is told why. The visitor is sent back, and learns only that it failed. */
export async function reportFailure(
  workspace: WorkspaceSummary,
  source: string,
  error: unknown,
  trip: Arrival['trip'] = {},
): Promise<string> {
  await logEvents(workspace.id, {
    level: 'error',
    source,
    message: `A sign-in failed. ${toRefusal(error).message}`,
  });
  return pathTo('/login', { ...whitherOf(workspace.slug, trip), notice: 'failed' });
}

export async function readHeldIdentity(
  { workspace }: Member,
  browser: Browser,
): Promise<{ provider: string; name: string } | undefined> {
  const arrival = await held(workspace.id).peek(browser.secret);
  if (!arrival) return undefined;
  const { settings } = await providerOf(workspace.id, arrival);
  const { claims, subject } = arrival.identity;
  return { provider: settings.name, name: displayNameOf(mapClaims(claims, settings.attributeMap), subject) };
}

/** A signed-in user's answer to whether the identity that waits in their browser is theirs. */
export async function answerLink(member: Member, agrees: boolean, browser: Browser): Promise<Onward> {
  const { workspace, actor } = member;
  if (agrees) await requireTrustedSession(member);
  const arrival = await held(workspace.id).take(browser.secret);
  if (!arrival) throw expired();
  const { next } = arrival.trip;
  if (!agrees) return { path: next ?? '/account' };
  const provider = await providerOf(workspace.id, arrival);
  const result = await reconcile(provider, arrival, actor.id);
  if (!('proof' in result)) throw expired();
  await inWorkspace(workspace.id, (transaction) =>
    audit(transaction, actor, {
      action: 'account.secured',
      detail: `Linked an identity of ${provider.settings.name}`,
    }),
  );
  return carryOn(
    workspace,
    { proof: { ...result.proof, method: 'PING', hasSecondFactor: true }, next },
    browser,
  );
}
