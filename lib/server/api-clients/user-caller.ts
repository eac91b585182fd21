import { Refusal } from '@/lib/base/errors';
import type { UserActor } from '@/lib/server/access/actor';
import { ACCESS_COOKIE } from '@/lib/server/identity/hosted-backend/cookies';
import { admitOrigin, foreignOrigin } from '@/lib/server/identity/oauth/admit-origin';
import { findClient } from '@/lib/server/identity/oauth/exchange';
import { looksLikeUserToken, readUserToken } from '@/lib/server/identity/tokens/user-token';
import { readBearer, readCookie } from '@/lib/server/platform/http/read-request';

/** As a bearer; or, with no Authorization at all, in the hosted backend's cookie. */
export function userTokenOf(request: Request): string | undefined {
  const token = request.headers.has('authorization')
    ? readBearer(request)
    : readCookie(request, ACCESS_COOKIE);
  return token && looksLikeUserToken(token) ? token : undefined;
}

/** Whether this app's application lists the page that is asking, which may then read the answer. */
export async function admitAppsOrigin(
  request: Request,
  appId = /\/apps\/([^/?]+)/.exec(request.url)?.[1],
): Promise<boolean> {
  const client = request.headers.has('origin') ? await findClient(appId) : undefined;
  return client !== undefined && admitOrigin(request, client.application);
}

/** A user's token reaches the app that it was issued for, with that user's rights. */
export async function userCallerOf(request: Request, token: string): Promise<UserActor> {
  const { actor, application } = await readUserToken(token, request.headers).catch(async (error) => {
    // So that the app's page learns that it must refresh.
    await admitAppsOrigin(request);
    throw error;
  });
  if (!(await admitOrigin(request, application))) throw foreignOrigin();
  if (!application?.path)
    throw new Refusal(
      'forbidden',
      'This token was not issued for a hosted app. Sign in with the id of the app as the client_id.',
    );
  return { ...actor, tokenAppId: application.id };
}
