import { answerUserinfo } from '@/lib/server/identity/oauth/token-endpoints';
import { allowRequestsOrigin, permitMethods } from '@/lib/server/platform/http/cross-origin';
import { route } from '@/lib/server/platform/http/route';

const answer = route(answerUserinfo);

export { answer as GET, answer as POST };

// A preflight has no token to tell the application by. The answer itself is shown only to that application's pages.
export const OPTIONS = route(async (request) => {
  allowRequestsOrigin(request);
  return permitMethods();
});
