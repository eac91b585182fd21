import { z } from 'zod';
import { child, children } from '@/lib/server/documents/package/xml';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import type { Site } from '@/lib/server/identity/domains/site';
import { framesFor } from '@/lib/server/identity/logout/frames';
import { type Destination, logoutPage } from '@/lib/server/identity/logout/logout-page';
import { memberOf, type Visit } from '@/lib/server/identity/logout/visit';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import { type States, statesOf } from '@/lib/server/identity/states';
import { plainPage } from '@/lib/server/platform/http/plain-page';
import { seeOther } from '@/lib/server/platform/http/route';
import { randomSecret } from '@/lib/server/platform/secrets';
import { addressesOf } from './addresses';
import { listParticipants } from './participants';
import { badRequest, readDelivery, readMessage, textOf } from './read-message';
import { sign, signedRedirect, toBase64 } from './seal';
import {
  findService,
  findServiceByIssuer,
  loggingRefusals,
  logMessage,
  reachWorkspace,
  type Service,
} from './service';
import { verifyMessage } from './verify-message';
import { protocolMessage, statusOf } from './write-xml';

const requestSchema = z.object({
  applicationId: z.string(),
  id: z.string(),
  binding: z.enum(['redirect', 'post']),
  nameId: z.string(),
  sessionIndexes: z.array(z.string()),
  relayState: z.string().optional(),
});

type LogoutRequest = z.output<typeof requestSchema>;

const logoutRequests = (workspaceId: string): States<LogoutRequest> =>
  statesOf(workspaceId, 'saml logout request', requestSchema);

export async function takeLogoutMessage(
  site: Site,
  workspaceId: string,
  request: Request,
): Promise<Response> {
  const workspace = await reachWorkspace(site, workspaceId);
  const delivery = await readDelivery(request);
  // A participant's answer, in a frame of our logout page. The session is over whatever it says.
  if (delivery.parameters.has('SAMLResponse'))
    return plainPage({ title: 'Signed out', policy: { 'frame-ancestors': "'self'" } });
  const message = readMessage(delivery, 'LogoutRequest');
  const service = await findServiceByIssuer(workspace, message.issuer);
  return loggingRefusals(service, async () => {
    const { root, id, binding, relayState } = message;
    const applicationId = service.application.id;
    await verifyMessage(service, message, {
      mustBeSigned: service.saml.requiresSignedLogout,
      address: addressesOf(workspace.id, applicationId, site.origin).logout,
    });
    if (Date.parse(root.getAttribute('NotOnOrAfter') ?? '') <= Date.now())
      throw badRequest('The LogoutRequest has expired. Sign out at the service again.');
    const nameId = textOf(child(root, 'NameID'));
    if (!nameId) throw badRequest('The LogoutRequest needs a NameID that is not encrypted.');
    const sessionIndexes = children(root, 'SessionIndex').map(textOf);
    const key = randomSecret();
    await logoutRequests(workspace.id).put(key, {
      applicationId,
      id,
      binding,
      nameId,
      sessionIndexes,
      relayState,
    });
    return seeOther(pathTo(`/samlv2/logout/${workspace.id}/continue`, { request: key }));
  });
}

async function isNamedBy(
  member: Member,
  { applicationId, nameId, sessionIndexes }: LogoutRequest,
): Promise<boolean> {
  return (await listParticipants(member)).some(
    (participant) =>
      participant.applicationId === applicationId &&
      participant.nameId === nameId &&
      (sessionIndexes.length === 0 || sessionIndexes.includes(participant.sessionIndex)),
  );
}

/** The response goes back in the binding that the request came in. */
async function destinationOf(
  service: Service,
  { id, binding, relayState }: LogoutRequest,
): Promise<Destination> {
  const url = service.saml.logoutUrl || service.saml.singleLogoutUrl;
  if (!url) return { url: pathTo('/login', { workspace: service.workspace.slug }) };
  const envelope = { issuer: service.entityId, destination: url, inResponseTo: id };
  const message = protocolMessage('LogoutResponse', envelope, statusOf('Success'));
  await logMessage(service, message.xml);
  if (binding === 'redirect')
    return { url: await signedRedirect(service, url, { name: 'SAMLResponse', message, relayState }) };
  const SAMLResponse = toBase64(await sign(service, message));
  return { url, fields: { SAMLResponse, ...(relayState && { RelayState: relayState }) } };
}

/** Ends the browser's session if it is the one that the request names. If not, that one is over already. */
export async function answerLogout(visit: Visit, workspaceId: string, key: string): Promise<Response> {
  const workspace = await reachWorkspace(visit.site, workspaceId);
  const request = await logoutRequests(workspace.id).take(key);
  if (!request) throw badRequest('This logout has been used or has expired. Sign out at the service again.');
  const service = await findService(workspace, request.applicationId);
  const destination = await destinationOf(service, request);
  const member = memberOf(visit, workspace);
  if (!member || !(await isNamedBy(member, request)))
    return logoutPage(visit, workspace, { frames: [], destination });
  const frames = await framesFor(workspace, member, {
    only: service.saml.logsOutAll ? undefined : request.applicationId,
    askedBySaml: request.applicationId,
  });
  await visit.signOut();
  return logoutPage(visit, workspace, { frames, destination });
}
