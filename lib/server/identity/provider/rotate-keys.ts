import { setTimeout } from 'node:timers/promises';
import { lookUpWorkspaceIds } from '@/db/lookups';
import { applications } from '@/db/schema/applications';
import { inWorkspace } from '@/db/transactions';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { announce } from '@/lib/server/identity/users/announce';
import {
  addSigningKey,
  deleteSigningKey,
  describeSigningKeys,
  KEY_WAITS_MILLISECONDS,
  KEYS_KEPT_MILLISECONDS,
  type SigningKey,
} from './signing-keys';

async function announceChange(): Promise<void> {
  for (const workspaceId of await lookUpWorkspaceIds()) {
    const operator: Actor = { kind: 'anonymous', workspaceId, address: '' };
    await inWorkspace(workspaceId, async (transaction) => {
      const concerns = (await transaction.select({ id: applications.id }).from(applications)).map(
        ({ id }) => id,
      );
      await announce(transaction, operator, { type: 'jwt.public-key.update', concerns }, () => ({
        applicationIds: concerns,
      }));
    });
  }
}

/**
 * For the operator. The event waits until every process publishes the new key, since a receiver will fetch it at
 * once. The answer, its id, waits until every process signs with it.
 */
export async function rotateKeys(): Promise<string> {
  const id = await addSigningKey();
  const signedByAll = setTimeout(KEY_WAITS_MILLISECONDS + KEYS_KEPT_MILLISECONDS);
  await setTimeout(KEYS_KEPT_MILLISECONDS);
  await announceChange();
  await signedByAll;
  return id;
}

/** For the operator. What the key has signed no longer verifies. */
export async function retireKey(id: string): Promise<void> {
  await deleteSigningKey(id);
  await setTimeout(KEYS_KEPT_MILLISECONDS);
  await announceChange();
}

export async function listSigningKeys(actor: Actor): Promise<SigningKey[]> {
  requirePermission(actor, 'manage:identity');
  return describeSigningKeys();
}
