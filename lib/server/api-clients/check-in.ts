import { eq } from 'drizzle-orm';
import { apiClients } from '@/db/schema/identity';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import {
  type CallerLimit,
  countRequests,
  programLimit,
  type RequestCount,
  requireWithinRate,
} from '@/lib/server/access/request-quota';
import { SharedReads } from '@/lib/server/platform/shared-reads';
import type { Credential } from './credential';
import type { ClientRow } from './lock-client';

const reads = new SharedReads<RequestCount & { client: ClientRow }>();

function readAndCount(
  { workspaceId, clientId, generation }: Credential,
  caller: CallerLimit,
  requests: number,
) {
  return inWorkspace(workspaceId, async (transaction) => {
    const [client] = await transaction.select().from(apiClients).where(eq(apiClients.id, clientId));
    if (!client)
      throw new Refusal('unauthenticated', 'The client that this token belongs to has been deleted.');
    if (client.generation !== generation)
      throw new Refusal('unauthenticated', 'This token ended when its secret was replaced. Get a new one.');
    return { client, ...(await countRequests(transaction, caller, requests)) };
  });
}

/** The client as it is now, with this request counted against its rate limit and its workspace's. */
export async function checkIn(credential: Credential): Promise<ClientRow> {
  const key = `${credential.workspaceId} ${credential.clientId} ${credential.generation}`;
  const caller = programLimit(credential.workspaceId, 'client', credential.clientId);
  const { value, later } = await reads.join(key, (requests) => readAndCount(credential, caller, requests));
  requireWithinRate(caller, value, later);
  return value.client;
}
