import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { calculateBatch } from '@/lib/server/pipeline/batch/calculate-batch';
import { readJson } from '@/lib/server/platform/http/read-request';
import { json, route } from '@/lib/server/platform/http/route';

export const POST = route<{ id: string }>(async (request, { id }) => {
  const actor = await apiClientOf(request);
  return json(await calculateBatch({ actor, channel: 'api', app: { id } }, await readJson(request)));
});

export const OPTIONS = usersPreflight;
