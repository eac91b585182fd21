import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { route } from '@/lib/server/platform/http/route';
import { download } from '@/lib/server/platform/http/send-file';
import { readRecordFile } from '@/lib/server/records/uploads';

export const GET = route<{ id: string; recordId: string; fileId: string }>(
  async (request, { id, recordId, fileId }) =>
    download(await readRecordFile(await apiClientOf(request), id, recordId, fileId)),
);

export const OPTIONS = usersPreflight;
