import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { readQuery } from '@/lib/server/platform/http/read-request';
import { route } from '@/lib/server/platform/http/route';
import { downloadStream } from '@/lib/server/platform/http/send-file';
import { exportRecords } from '@/lib/server/records/export/export-records';

export const GET = route<{ id: string }>(async (request, { id }) =>
  downloadStream(await exportRecords(await apiClientOf(request), id, readQuery(request))),
);

export const OPTIONS = usersPreflight;
