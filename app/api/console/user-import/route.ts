import { requireUser } from '@/lib/server/identity/accounts/current-member';
import { importUploadedUsers } from '@/lib/server/identity/migration/import-uploaded-users';
import { json, route } from '@/lib/server/platform/http/route';
import { requireSameOrigin } from '@/lib/server/platform/http/same-origin';

export const POST = route(async (request) => {
  requireSameOrigin(request);
  return json(await importUploadedUsers(await requireUser(), request));
});
