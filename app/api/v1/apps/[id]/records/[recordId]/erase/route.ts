import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { json, route } from '@/lib/server/platform/http/route';
import { eraseRecord } from '@/lib/server/records/erase-records';

export const POST = route<{ id: string; recordId: string }>(async (request, { id, recordId }) => {
  await eraseRecord(await apiClientOf(request), id, recordId);
  return json({ erased: recordId });
});

export const OPTIONS = usersPreflight;
