import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { sendProduced } from '@/lib/server/documents/send-produced';
import { renderDocument } from '@/lib/server/pipeline/render-document';
import { readJson } from '@/lib/server/platform/http/read-request';
import { route } from '@/lib/server/platform/http/route';

export const POST = route<{ id: string; documentId: string }>(async (request, { id, documentId }) => {
  const actor = await apiClientOf(request);
  return sendProduced(
    await renderDocument({ actor, channel: 'api', app: { id } }, documentId, await readJson(request)),
  );
});

export const OPTIONS = usersPreflight;
