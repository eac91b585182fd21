import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { editRecord } from '@/lib/server/pipeline/edit-record';
import { readJson, readQuery } from '@/lib/server/platform/http/read-request';
import { json, route } from '@/lib/server/platform/http/route';
import { changeRecord } from '@/lib/server/records/change-record';
import { readRecord } from '@/lib/server/records/read-record';

interface Params {
  id: string;
  recordId: string;
}

export const GET = route<Params>(async (request, { id, recordId }) =>
  json({ record: await readRecord(await apiClientOf(request), id, recordId, readQuery(request)) }),
);

export const PUT = route<Params>(async (request, { id, recordId }) => {
  const actor = await apiClientOf(request);
  const idempotencyKey = request.headers.get('idempotency-key') ?? undefined;
  const { messages, ...record } = await editRecord(
    actor,
    id,
    recordId,
    await readJson(request),
    idempotencyKey,
  );
  return json({ record, messages });
});

export const PATCH = route<Params>(async (request, { id, recordId }) =>
  json({ record: await changeRecord(await apiClientOf(request), id, recordId, await readJson(request)) }),
);

export const DELETE = route<Params>(async (request, { id, recordId }) =>
  json({ record: await changeRecord(await apiClientOf(request), id, recordId, { deleted: true }) }),
);

export const OPTIONS = usersPreflight;
