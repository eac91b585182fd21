import { currentVisit } from '@/lib/server/identity/logout/current-visit';
import { continueSignOut } from '@/lib/server/identity/logout/sign-out';
import { pageRoute } from '@/lib/server/platform/http/plain-page';
import { readQuery } from '@/lib/server/platform/http/read-request';

export const GET = pageRoute('You could not be signed out of your applications', async (request) => {
  const { workspace = '', request: key = '' } = readQuery(request);
  return continueSignOut(await currentVisit(), workspace, key);
});
