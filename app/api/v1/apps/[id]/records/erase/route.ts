import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { readJson } from '@/lib/server/platform/http/read-request';
import { json, route } from '@/lib/server/platform/http/route';
import { eraseRecords } from '@/lib/server/records/erase-records';

export const POST = route<{ id: string }>(async (request, { id }) =>
  json(await eraseRecords(await apiClientOf(request), id, await readJson(request))),
);

export const OPTIONS = usersPreflight;
