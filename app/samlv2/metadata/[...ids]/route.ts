import { Refusal } from '@/lib/base/errors';
import { siteOf } from '@/lib/server/identity/domains/site';
import { sendMetadata } from '@/lib/server/identity/saml-provider/metadata';
import { route } from '@/lib/server/platform/http/route';

/** An application's id, with or without its workspace's before it. */
export const GET = route<{ ids: string[] }>(async (request, { ids }) => {
  const [applicationId = '', workspaceId, surplus] = ids.toReversed();
  if (surplus) throw new Refusal('not-found', 'There is no metadata at this address.');
  return sendMetadata(await siteOf(request.headers), applicationId, workspaceId);
});
