import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { apiClients } from '@/db/schema/identity';
import { inWorkspace } from '@/db/transactions';
import type { ClientCredentials } from '@/lib/base/api-clients';
import { countOf } from '@/lib/base/count-of';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { purposes } from '@/lib/server/platform/purposes';
import { digest, encrypt, randomSecret } from '@/lib/server/platform/secrets';
import { type ClientRow, lockClient } from './lock-client';

const HOUR_MILLISECONDS = 3_600_000;
const OVERLAP = 'An overlap lasts from 0 to 720 hours.';

const rotationSchema = z.strictObject({
  overlapHours: z.int(OVERLAP).min(0, OVERLAP).max(720, OVERLAP).default(24),
});

export async function newSecret(
  signsRequests: boolean,
): Promise<[clientSecret: string, kept: Pick<ClientRow, 'secretHash' | 'encryptedSecret'>]> {
  // The prefix lets secret scanners recognise it, and keeps it from starting like a command-line flag.
  const secret = `sws_${randomSecret()}`;
  const encryptedSecret = signsRequests ? await encrypt(secret, purposes.clientSecret) : null;
  return [secret, { secretHash: digest(secret), encryptedSecret }];
}

/** The old secret works for the overlap. No overlap is for a leak, so it also ends every token that was issued. */
export async function rotateClientSecret(
  actor: Actor,
  id: string,
  input: unknown = {},
): Promise<ClientCredentials> {
  requirePermission(actor, 'manage:clients');
  const { overlapHours } = parseWith(rotationSchema, input);
  const overlaps = overlapHours > 0;
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const client = await lockClient(transaction, id);
    const [clientSecret, kept] = await newSecret(client.encryptedSecret !== null);
    await transaction
      .update(apiClients)
      .set({
        ...kept,
        previousSecretHash: overlaps ? client.secretHash : null,
        previousEncryptedSecret: overlaps ? client.encryptedSecret : null,
        previousSecretExpiresAt: overlaps ? new Date(Date.now() + overlapHours * HOUR_MILLISECONDS) : null,
        generation: overlaps ? client.generation : client.generation + 1,
      })
      .where(eq(apiClients.id, id));
    const ending = overlaps
      ? `works for ${countOf(overlapHours, 'more hour')}`
      : 'and its tokens ended at once';
    await audit(transaction, actor, {
      action: 'client.rotated',
      detail: `${client.name}: the old secret ${ending}`,
    });
    return { clientId: client.id, clientSecret };
  });
}
