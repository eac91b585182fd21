import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { sendProduced } from '@/lib/server/documents/send-produced';
import { renderPrint } from '@/lib/server/pipeline/render-document';
import { readJson } from '@/lib/server/platform/http/read-request';
import { route } from '@/lib/server/platform/http/route';

export const POST = route<{ id: string; printId: string }>(async (request, { id, printId }) => {
  const actor = await apiClientOf(request);
  return sendProduced(
    await renderPrint({ actor, channel: 'api', app: { id } }, printId, await readJson(request)),
  );
});

export const OPTIONS = usersPreflight;
