import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { json, route } from '@/lib/server/platform/http/route';
import { revokeShareLink } from '@/lib/server/records/share-links';

export const DELETE = route<{ id: string; recordId: string; linkId: string }>(
  async (request, { id, recordId, linkId }) =>
    json({ link: await revokeShareLink(await apiClientOf(request), id, recordId, linkId) }),
);

export const OPTIONS = usersPreflight;
