import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { apiKeys } from '@/db/schema/issuer';
import { inWorkspace } from '@/db/transactions';
import { displayNameSchema } from '@/lib/base/display-name';
import { Refusal } from '@/lib/base/errors';
import { isId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { digest, randomSecret } from '@/lib/server/platform/secrets';

// No key holds 'manage:clients', so a key cannot make or widen one.

const keySchema = z.object({
  name: displayNameSchema,
  /** Null allows everything. */
  endpoints: z
    .record(
      z.string().regex(/^\/api(\/[a-z-]+)+$/),
      z.array(z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'])),
    )
    .refine((routes) => Object.values(routes).flat().length > 0, 'Tick at least one method of a route.')
    .nullable(),
});

const shown = {
  id: apiKeys.id,
  name: apiKeys.name,
  endpoints: apiKeys.endpoints,
  createdAt: apiKeys.createdAt,
};

export type ApiKey = Pick<typeof apiKeys.$inferSelect, keyof typeof shown>;

const noSuchKey = (): Refusal => new Refusal('not-found', 'There is no such API key.');

const describe = ({ name, endpoints }: z.output<typeof keySchema>): string =>
  `${name}: ${endpoints ? Object.keys(endpoints).join(', ') : 'every route'}`;

export async function listApiKeys(actor: Actor): Promise<ApiKey[]> {
  requirePermission(actor, 'manage:clients');
  return inWorkspace(actor.workspaceId, (transaction) =>
    transaction.select(shown).from(apiKeys).orderBy(apiKeys.createdAt),
  );
}

/** Only a hash of the key is kept. */
export async function createApiKey(actor: Actor, input: unknown): Promise<{ id: string; key: string }> {
  requirePermission(actor, 'manage:clients');
  const values = parseWith(keySchema, input);
  const key = `swk_${randomSecret()}`;
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const [stored] = await transaction
      .insert(apiKeys)
      .values({ ...values, keyHash: digest(key) })
      .returning(shown);
    if (!stored) throw new Error('The API key was not stored.');
    await audit(transaction, actor, { action: 'api-key.saved', detail: describe(values) });
    return { id: stored.id, key };
  });
}

export async function changeApiKey(actor: Actor, id: string, input: unknown): Promise<void> {
  requirePermission(actor, 'manage:clients');
  const values = parseWith(keySchema, input);
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const [changed] = isId(id)
      ? await transaction.update(apiKeys).set(values).where(eq(apiKeys.id, id)).returning(shown)
      : [];
    if (!changed) throw noSuchKey();
    await audit(transaction, actor, { action: 'api-key.saved', detail: describe(values) });
  });
}

export async function deleteApiKey(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:clients');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const [deleted] = isId(id)
      ? await transaction.delete(apiKeys).where(eq(apiKeys.id, id)).returning(shown)
      : [];
    if (!deleted) throw noSuchKey();
    await audit(transaction, actor, { action: 'api-key.deleted', detail: deleted.name });
  });
}
