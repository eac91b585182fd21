import { lookUpApiKey } from '@/db/lookups';
import { Refusal } from '@/lib/base/errors';
import { allScopes } from '@/lib/base/scopes';
import type { ClientActor } from '@/lib/server/access/actor';
import { programLimit, spendRequest } from '@/lib/server/access/request-quota';
import { namesAnother, siteOf } from '@/lib/server/identity/domains/site';
import { chargeBodyTo } from '@/lib/server/platform/http/body-room';
import { digest } from '@/lib/server/platform/secrets';

/** The one place where an API key becomes an actor. Undefined if none was sent, as when a user's token was. */
export async function keyCallerOf(
  headers: Headers,
  method: string,
  route: string,
): Promise<ClientActor | undefined> {
  const sent = headers.get('authorization');
  if (!sent || /^(Bearer|JWT) /i.test(sent)) return undefined;
  const key = await lookUpApiKey(digest(sent));
  if (!key || namesAnother(await siteOf(headers), headers, key.workspaceId))
    throw new Refusal('unauthenticated', 'This workspace has no such API key.');
  if (key.endpoints && !key.endpoints[route]?.includes(method))
    throw new Refusal('unauthenticated', `This API key is not allowed ${method} ${route}.`);
  chargeBodyTo(key.workspaceId);
  await spendRequest(programLimit(key.workspaceId, 'API key', key.id));
  return { kind: 'client', isKey: true, id: key.id, workspaceId: key.workspaceId, scopes: allScopes };
}
