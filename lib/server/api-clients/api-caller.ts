import { lookUpAnonymousApp } from '@/db/lookups';
import { isRefusal, Refusal } from '@/lib/base/errors';
import type { Actor, ClientActor, UserActor } from '@/lib/server/access/actor';
import { grantOf } from '@/lib/server/access/load-actor';
import { programLimit, spendRequest } from '@/lib/server/access/request-quota';
import { chargeBodyTo } from '@/lib/server/platform/http/body-room';
import { clientAddress } from '@/lib/server/platform/http/client-address';
import { HOW_TO, readBearerToken } from './bearer-token';
import { checkIn } from './check-in';
import type { Credential } from './credential';
import { impersonate } from './impersonate';
import { readSignedRequest } from './signed-request';
import { admitAppsOrigin, userCallerOf, userTokenOf } from './user-caller';

function readCredential(request: Request): Promise<Credential> {
  const [, scheme, proof] =
    /^(Bearer|Signature) +(\S+)$/i.exec(request.headers.get('authorization') ?? '') ?? [];
  if (!scheme || !proof) throw new Refusal('unauthenticated', `No access token was sent. ${HOW_TO}`);
  return scheme.toLowerCase() === 'bearer' ? readBearerToken(proof) : readSignedRequest(request, proof);
}

/** An empty name still counts as one: a caller whose variable was unset must not get the client's wider rights. */
function namedUser({ headers, url }: Request): string | null {
  return (
    headers.get('impersonate-user') ??
    (url.includes('?') ? new URL(url).searchParams.get('impersonate') : null)
  );
}

async function counted(user: UserActor): Promise<UserActor> {
  chargeBodyTo(user.workspaceId);
  await spendRequest(programLimit(user.workspaceId, 'user', user.id));
  return user;
}

/**
 * The one place where an API request becomes an actor: its client, or the user whom that client names.
 * `userName` is for the dialects that name the user in the body.
 */
export async function apiClientOf(request: Request, userName?: string): Promise<ClientActor | UserActor> {
  const userToken = userTokenOf(request);
  if (userToken) {
    if ((namedUser(request) ?? userName) !== undefined)
      throw new Refusal('forbidden', "A user's token cannot act as another user.");
    return counted(await userCallerOf(request, userToken));
  }
  // So that the app's page learns that nobody is signed in.
  if (!request.headers.has('authorization')) await admitAppsOrigin(request);
  const credential = await readCredential(request);
  const client = await checkIn(credential);
  chargeBodyTo(client.workspaceId);
  const held = grantOf(client);
  const grant = { ...held, scopes: held.scopes.filter((scope) => credential.scopes.includes(scope)) };
  const named = namedUser(request) ?? userName;
  if (named !== undefined) return impersonate(client, grant, named);
  return { kind: 'client', workspaceId: client.workspaceId, ...grant };
}

/** As `apiClientOf`, but an app that is open to everyone may also be called without a token. */
export async function apiCallerOf(request: Request, appId: string, userName?: string): Promise<Actor> {
  const claimsSomeone =
    request.headers.has('authorization') || (namedUser(request) ?? userName) !== undefined;
  const openApp = claimsSomeone ? undefined : await lookUpAnonymousApp(appId);
  if (!openApp) return apiClientOf(request, userName);
  // A browser sends its cookie unasked, so one that does not fit this app and this page counts as none.
  const userToken = userTokenOf(request);
  const user =
    userToken &&
    (await userCallerOf(request, userToken).catch((error) =>
      isRefusal(error) ? undefined : Promise.reject(error),
    ));
  if (user && user.tokenAppId === appId) return counted(user);
  // A page that sends its cookies may not read an answer that is open to "*".
  await admitAppsOrigin(request, appId);
  return { kind: 'anonymous', workspaceId: openApp.workspaceId, address: clientAddress(request.headers) };
}
