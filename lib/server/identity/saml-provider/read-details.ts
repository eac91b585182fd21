import type { Actor } from '@/lib/server/access/actor';
import { readApplication } from '@/lib/server/identity/applications/applications';
import { type Addresses, addressesOf } from './addresses';
import { keysOf } from './keys';

/** What an admin enters at the service. Undefined while SAML is off. */
export async function readSamlDetails(
  actor: Actor,
  applicationId: string,
): Promise<(Addresses & { certificate: string }) | undefined> {
  const { id, settings } = await readApplication(actor, applicationId);
  if (!settings.saml.enabled) return undefined;
  const { certificate } = await keysOf(actor.workspaceId, id);
  return { ...addressesOf(actor.workspaceId, id), certificate };
}
