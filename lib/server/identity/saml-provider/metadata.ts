import samlify from 'samlify';
import { lookUpApplicationsWorkspace } from '@/db/lookups';
import type { Site } from '@/lib/server/identity/domains/site';
import { addressesOf } from './addresses';
import { keysOf } from './keys';
import { findService, reachWorkspace } from './service';
import { nameIdFormats, URN } from './write-xml';

const inBothBindings = (Location: string) =>
  ['HTTP-Redirect', 'HTTP-POST'].map((binding) => ({ Binding: `${URN}:bindings:${binding}`, Location }));

export async function sendMetadata(
  site: Site,
  applicationId: string,
  workspaceId?: string,
): Promise<Response> {
  const named = workspaceId ?? (await lookUpApplicationsWorkspace(applicationId))?.id;
  const { workspace, application, saml, entityId } = await findService(
    await reachWorkspace(site, named ?? ''),
    applicationId,
  );
  const { login, logout } = addressesOf(workspace.id, application.id, site.origin);
  const metadata = samlify.IdPMetadata({
    entityID: entityId,
    signingCert: (await keysOf(workspace.id, application.id)).certificate,
    wantAuthnRequestsSigned: saml.requiresSignedRequests,
    nameIDFormat: [nameIdFormats.email, nameIdFormats.persistent, nameIdFormats.unspecified],
    singleSignOnService: inBothBindings(login),
    singleLogoutService: inBothBindings(logout),
    // The schema's order.
    elementsOrder: ['KeyDescriptor', 'SingleLogoutService', 'NameIDFormat', 'SingleSignOnService'],
  });
  return new Response(metadata.getMetadata(), {
    headers: { 'content-type': 'application/xml; charset=utf-8', 'cache-control': 'no-store' },
  });
}
