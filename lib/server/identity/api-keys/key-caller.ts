import { lookUpApiKey } from '@/db/lookups';
import { Refusal } from '@/lib/base/errors';
import { allScopes } from '@/lib/base/scopes';
import type { ClientActor } from '@/lib/server/access/actor';
import { spend } from '@/lib/server/access/rate-limits';
import { namesAnother, siteOf } from '@/lib/server/identity/domains/site';
import { config } from '@/lib/server/platform/config';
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
  const limit = config().limits.clientRequestsPerMinute;
  await spend(
    [{ key: ['key requests', key.id], limit, windowSeconds: 60 }],
    `This API key is over the limit of ${limit.toLocaleString('en')} requests a minute.`,
  );
  return { kind: 'client', isKey: true, id: key.id, workspaceId: key.workspaceId, scopes: allScopes };
}
