import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { json, route } from '@/lib/server/platform/http/route';
import { listRecordVersions } from '@/lib/server/records/history';

export const GET = route<{ id: string; recordId: string }>(async (request, { id, recordId }) =>
  json({ versions: await listRecordVersions(await apiClientOf(request), id, recordId) }),
);

export const OPTIONS = usersPreflight;
