import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { toCustomProvider } from '@/lib/server/identity/federation/custom-providers';
import { deleteProvider, readProvider } from '@/lib/server/identity/federation/providers';
import { json, route } from '@/lib/server/platform/http/route';

type Params = { providerId: string };

export const GET = route<Params>(async (request, { providerId }) =>
  json(toCustomProvider(await readProvider(await apiClientOf(request), providerId))),
);

export const DELETE = route<Params>(async (request, { providerId }) => {
  await deleteProvider(await apiClientOf(request), providerId);
  return json({ deleted: providerId });
});
