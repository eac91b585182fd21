import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { readJson } from '@/lib/server/platform/http/read-request';
import { json, route } from '@/lib/server/platform/http/route';
import { createShareLink, listShareLinks } from '@/lib/server/records/share-links';

export const GET = route<{ id: string; recordId: string }>(async (request, { id, recordId }) =>
  json({ links: await listShareLinks(await apiClientOf(request), id, recordId) }),
);

export const POST = route<{ id: string; recordId: string }>(async (request, { id, recordId }) =>
  json(
    { link: await createShareLink(await apiClientOf(request), id, recordId, await readJson(request)) },
    201,
  ),
);

export const OPTIONS = usersPreflight;
