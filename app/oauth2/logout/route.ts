import { currentVisit } from '@/lib/server/identity/logout/current-visit';
import { logOut, redirectPostedLogout } from '@/lib/server/identity/logout/oauth-logout';
import { pageRoute } from '@/lib/server/platform/http/plain-page';
import { readQuery } from '@/lib/server/platform/http/read-request';

const FAILED = 'You could not be signed out';

export const GET = pageRoute(FAILED, async (request) => logOut(await currentVisit(), readQuery(request)));

export const POST = pageRoute(FAILED, redirectPostedLogout);
