import { lookUpWorkspaceIds } from '@/db/lookups';
import { inSession } from '@/db/owner-session';
import { inInstallation, inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { loadSigningKeys } from '@/lib/server/identity/provider/signing-keys';
import { config } from '@/lib/server/platform/config';
import { type EncryptedColumn, signingKeyColumn, tenantColumns } from './encrypted-columns';
import { reEncryptColumn, type Scope } from './re-encrypt-column';
import { ROTATION_LOCK } from './rotation-lock';

export interface Rotation {
  changed: number;
  /** By column, how many values no secret opens. */
  unreadable: Map<string, number>;
}

/** Two at once could each drop a secret that the other needs. The lock has a connection of its own, since `work` may need the pool's only one. */
export function asOnlyRotation(work: () => Promise<void>): Promise<void> {
  return inSession(config().databaseUrl ?? '', 'read write', async (session) => {
    const [lock] = await session.unsafe(`select pg_try_advisory_xact_lock(${ROTATION_LOCK}) as taken`);
    if (!lock?.taken)
      throw new Refusal('conflict', 'A backup or another rotation is running. Try again when it has ended.');
    return work();
  });
}

/** Puts every stored value under the current secret. */
export async function reEncryptAll(): Promise<Rotation> {
  // Decrypting these proves that the secrets belong to this database.
  await loadSigningKeys();
  const rotation: Rotation = { changed: 0, unreadable: new Map() };

  async function change(within: Scope, target: EncryptedColumn): Promise<void> {
    const { changed, unreadable } = await reEncryptColumn(within, target);
    const name = `${target.table}.${target.column}`;
    rotation.changed += changed;
    if (unreadable > 0) rotation.unreadable.set(name, unreadable + (rotation.unreadable.get(name) ?? 0));
  }

  for (const workspaceId of await lookUpWorkspaceIds())
    for (const target of tenantColumns) await change((work) => inWorkspace(workspaceId, work), target);
  // Last, because a start checks these: without the old secret, none succeeds until all the rest is done.
  await change(inInstallation, signingKeyColumn);
  return rotation;
}
