import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { usersPreflight } from '@/lib/server/api-clients/open-route';
import { deleteApp } from '@/lib/server/apps/delete-app';
import { readApp } from '@/lib/server/apps/read-app';
import { toAppResource } from '@/lib/server/apps/to-app-resource';
import { updateApp } from '@/lib/server/apps/update-app';
import { readJson } from '@/lib/server/platform/http/read-request';
import { json, route } from '@/lib/server/platform/http/route';

export const GET = route<{ id: string }>(async (request, { id }) => {
  const found = await readApp(await apiClientOf(request), id);
  return json({ app: await toAppResource(found), check: found.draft.checkReport });
});

export const PATCH = route<{ id: string }>(async (request, { id }) => {
  const updated = await updateApp(await apiClientOf(request), id, await readJson(request));
  return json({ app: await toAppResource(updated), check: updated.draft.checkReport });
});

export const DELETE = route<{ id: string }>(async (request, { id }) => {
  await deleteApp(await apiClientOf(request), id);
  return json({ deleted: id });
});

export const OPTIONS = usersPreflight;
