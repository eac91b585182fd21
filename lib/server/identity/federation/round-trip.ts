import type { WorkspaceSummary } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import { say } from '@/lib/base/texts/bundles';
import { spend } from '@/lib/server/access/rate-limits';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import type { Browser } from '@/lib/server/identity/sign-in/browser';
import type { Onward } from '@/lib/server/identity/sign-in/carry-on';
import { entranceOf, pathTo, workspaceOf } from '@/lib/server/identity/sign-in/entrance';
import { type States, statesOf } from '@/lib/server/identity/states';
import { config } from '@/lib/server/platform/config';
import { clientAddress } from '@/lib/server/platform/http/client-address';
import { readBytes, readQuery } from '@/lib/server/platform/http/read-request';
import { seeOther } from '@/lib/server/platform/http/route';
import { digest, randomSecret } from '@/lib/server/platform/secrets';
import { arrive, reportFailure } from './arrive';
import { failure, NOT_THIS_BROWSER } from './failure';
import { forApplication } from './for-application';
import { sendIcon } from './icon';
import { type Arrival, arrivalSchema, type Trip } from './identity';
import { beginOAuth, finishOAuth, takeOAuthTrip } from './oauth/oauth';
import { findProvider, noSuchProvider, type Provider, pathOf } from './provider';
import { beginSaml, finishSaml } from './saml/saml';
import { serviceMetadata } from './saml/service-provider';

// A sign-in is three requests: `signin` sends the browser out, `callback` checks what comes back, and `finish`
// starts the session. A SAML answer is posted from another site and so brings no cookie; `finish` does have them.

const ANSWER_BYTES = 1024 * 1024;

export interface Reached {
  workspace: WorkspaceSummary;
  provider: Provider;
}

/** A provider is found only under its own workspace. */
export async function reachProvider(address: { workspace: string; id: string }): Promise<Reached> {
  const workspace = workspaceOf(await entranceOf({ workspace: address.workspace }));
  return {
    workspace,
    provider: await inWorkspace(workspace.id, (transaction) => findProvider(transaction, address.id)),
  };
}

const tickets = ({ workspaceId, id }: Provider): States<Arrival> =>
  statesOf(workspaceId, `ticket ${id}`, arrivalSchema);

function countRequest({ headers }: Request): Promise<void> {
  const limit = config().limits.signInStartsPerMinute;
  return spend(
    [{ key: ['federation', clientAddress(headers)], limit, windowSeconds: 60 }],
    say('problem.too-many-attempts'),
  );
}

export async function sendOut(
  { workspace, provider }: Reached,
  request: Request,
  browser: Browser,
): Promise<Response> {
  await countRequest(request);
  const query = readQuery(request);
  const { journey } = await entranceOf({ ...query, workspace: workspace.slug });
  const linking = query.link === 'yes' && { wantsLink: true, next: '/account' };
  const trip: Trip = { ...journey, ...linking, browser: digest(browser.secret) };
  const { connection, name } = provider.settings;
  try {
    if (!forApplication(provider, trip.applicationId).enabled)
      throw failure('This provider is turned off, or is not offered for this application.');
    return connection.protocol === 'saml2'
      ? await beginSaml(provider, connection, trip)
      : await beginOAuth(provider, connection, trip, query.login_hint);
  } catch (error) {
    return seeOther(await reportFailure(workspace, name, error, trip));
  }
}

async function readAnswer(request: Request): Promise<URLSearchParams> {
  if (request.method === 'GET') return new URL(request.url).searchParams;
  return new URLSearchParams(
    String(await readBytes(request, ANSWER_BYTES, 'The answer is over the limit of 1 MB.')),
  );
}

export async function takeBack({ workspace, provider }: Reached, request: Request): Promise<Response> {
  await countRequest(request);
  const { connection, name, debug } = provider.settings;
  let trip: Trip | undefined;
  try {
    const answer = await readAnswer(request);
    let identity: Arrival['identity'];
    if (connection.protocol === 'saml2')
      ({ identity, trip } = await finishSaml(provider, connection, answer));
    else {
      const begun = await takeOAuthTrip(provider, answer);
      trip = begun.trip;
      identity = await finishOAuth(provider, connection, begun, answer);
    }
    if (debug)
      await logEvents(workspace.id, {
        level: 'debug',
        source: name,
        message: JSON.stringify(identity.claims, null, 2),
      });
    const ticket = randomSecret();
    await tickets(provider).put(ticket, { providerId: provider.id, identity, trip });
    return seeOther(pathTo(pathOf(provider, 'finish'), { ticket }));
  } catch (error) {
    return seeOther(await reportFailure(workspace, name, error, trip));
  }
}

export async function finish(
  { workspace, provider }: Reached,
  request: Request,
  browser: Browser,
): Promise<Onward> {
  await countRequest(request);
  const arrival = await tickets(provider).take(readQuery(request).ticket ?? '');
  const beganIn = arrival?.trip.browser;
  try {
    if (!arrival || (beganIn !== undefined && beganIn !== digest(browser.secret)))
      throw failure(NOT_THIS_BROWSER);
    return await arrive(workspace, arrival, browser);
  } catch (error) {
    return { path: await reportFailure(workspace, provider.settings.name, error, arrival?.trip) };
  }
}

export function sendMetadata({ provider }: Reached): Response {
  const { connection } = provider.settings;
  if (connection.protocol !== 'saml2') throw noSuchProvider();
  return new Response(serviceMetadata(provider, connection), {
    headers: { 'content-type': 'application/xml' },
  });
}

export function sendButtonIcon({ provider }: Reached, request: Request): Promise<Response> {
  return sendIcon(forApplication(provider, readQuery(request).application).iconUrl);
}
