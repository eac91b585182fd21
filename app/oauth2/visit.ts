import { answerForm } from '@/lib/server/api-clients/token-endpoint';
import { currentMember } from '@/lib/server/identity/accounts/current-member';
import { authorize } from '@/lib/server/identity/oauth/authorize';
import { AUTHORIZE_PATH } from '@/lib/server/identity/oauth/consent';
import { currentBrowser } from '@/lib/server/identity/sign-in/browser';
import { readQuery } from '@/lib/server/platform/http/read-request';
import { type RouteHandler, route, seeOther } from '@/lib/server/platform/http/route';

export function answerAuthorization({
  wantsToRegister,
}: {
  wantsToRegister: boolean;
}): RouteHandler<unknown> {
  return route(async (request) => {
    // A post from another site brings no cookies.
    if (request.method === 'POST')
      return answerForm(request, async (fields) => seeOther(`${AUTHORIZE_PATH}?${fields}`));
    const query = new URLSearchParams(readQuery(request));
    return authorize({
      query,
      headers: request.headers,
      member: await currentMember(),
      browser: await currentBrowser(),
      wantsToRegister,
    });
  });
}
