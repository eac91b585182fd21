import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';
import { child } from '@/lib/server/documents/package/xml';
import type { Site } from '@/lib/server/identity/domains/site';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import { inSeconds, type States, statesOf } from '@/lib/server/identity/states';
import { seeOther } from '@/lib/server/platform/http/route';
import { randomSecret } from '@/lib/server/platform/secrets';
import { addressesOf } from './addresses';
import { badRequest, readDelivery, readMessage } from './read-message';
import { findService, findServiceByIssuer, loggingRefusals, reachWorkspace, type Service } from './service';
import { verifyMessage } from './verify-message';
import { nameIdFormats } from './write-xml';

/** Long enough to register, or to choose a new password, on the way. */
export const WAITING_SECONDS = 3600;

const requestSchema = z.object({
  applicationId: z.string(),
  acsUrl: z.string(),
  nameIdFormat: z.enum(['persistent', 'email', 'unspecified']),
  inResponseTo: z.string().optional(),
  relayState: z.string().optional(),
  loginHint: z.string().optional(),
  /** With ForceAuthn, no session from before this instant counts. */
  signedInAfter: z.number().default(0),
  isPassive: z.boolean().default(false),
});

/** A request that has been checked, and waits for its user. */
export type LoginRequest = z.output<typeof requestSchema>;

export const loginRequests = (workspaceId: string): States<LoginRequest> =>
  statesOf(workspaceId, 'saml login request', requestSchema);

export const continuePath = (workspaceId: string, key: string): string =>
  pathTo(`/samlv2/login/${workspaceId}/continue`, { request: key });

export function listedAcsUrl({ saml, application }: Service, asked: string | null): string {
  const acsUrl = asked ? saml.acsUrls.find((listed) => listed === asked) : saml.acsUrls[0];
  if (acsUrl) return acsUrl;
  throw badRequest(
    `"${asked?.slice(0, 300) ?? ''}" is not among the assertion consumer addresses of ${application.name}. An admin can add it on the application's page.`,
  );
}

/** A post from another site brings no cookie, so the session is looked at only after a redirect. */
async function keep(
  { workspace, application, saml }: Service,
  parameters: URLSearchParams,
  request: Omit<z.input<typeof requestSchema>, 'applicationId'>,
): Promise<Response> {
  const key = randomSecret();
  const loginHint =
    (saml.loginHintParameter && parameters.get(saml.loginHintParameter)?.slice(0, 320)) || undefined;
  const kept = requestSchema.parse({ ...request, applicationId: application.id, loginHint });
  await loginRequests(workspace.id).put(key, kept, { expiresAt: inSeconds(WAITING_SECONDS) });
  return seeOther(continuePath(workspace.id, key));
}

function formatFor(asked: string | null | undefined): LoginRequest['nameIdFormat'] {
  if (asked === nameIdFormats.persistent) return 'persistent';
  return asked === nameIdFormats.unspecified ? 'unspecified' : 'email';
}

export async function takeLoginRequest(site: Site, workspaceId: string, request: Request): Promise<Response> {
  const workspace = await reachWorkspace(site, workspaceId);
  const message = readMessage(await readDelivery(request), 'AuthnRequest');
  const service = await findServiceByIssuer(workspace, message.issuer);
  return loggingRefusals(service, async () => {
    const { root, id, relayState, parameters } = message;
    await verifyMessage(service, message, {
      mustBeSigned: service.saml.requiresSignedRequests,
      address: addressesOf(workspace.id, service.application.id, site.origin).login,
    });
    const asks = (name: string): boolean => ['true', '1'].includes(root.getAttribute(name) ?? '');
    return keep(service, parameters, {
      acsUrl: listedAcsUrl(service, root.getAttribute('AssertionConsumerServiceURL')),
      nameIdFormat: formatFor(child(root, 'NameIDPolicy')?.getAttribute('Format')),
      inResponseTo: id,
      relayState,
      signedInAfter: asks('ForceAuthn') ? Date.now() : 0,
      isPassive: asks('IsPassive'),
    });
  });
}

/** A sign-in that the service did not ask for. A RelayState that is a listed address chooses it, and is not passed on. */
export async function initiateLogin(
  site: Site,
  { workspaceId, applicationId }: { workspaceId: string; applicationId: string },
  request: Request,
): Promise<Response> {
  const service = await findService(await reachWorkspace(site, workspaceId), applicationId);
  const { parameters } = await readDelivery(request);
  return loggingRefusals(service, async () => {
    const { saml, application } = service;
    if (!saml.allowsInitiated)
      throw new Refusal(
        'forbidden',
        `${application.name} allows no sign-in that begins here. Begin at the service.`,
      );
    const relayState = parameters.get('RelayState') || undefined;
    const target =
      relayState && saml.acsUrls.includes(relayState)
        ? { acsUrl: relayState }
        : { acsUrl: listedAcsUrl(service, parameters.get('redirect_uri')), relayState };
    return keep(service, parameters, { ...target, nameIdFormat: saml.initiatedNameIdFormat });
  });
}
