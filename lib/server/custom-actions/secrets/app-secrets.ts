import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { appSecrets } from '@/db/schema/custom-actions';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { SecretList } from '@/lib/base/hooks';
import { parseWith } from '@/lib/base/parse-with';
import { isStorableText } from '@/lib/base/storable-text';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { type App, findApp } from '@/lib/server/apps/find-app';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

const MOST_SECRETS = 50;

export const secretSchema = z.strictObject({
  value: z
    .string()
    .min(4, 'Use at least 4 characters.')
    .max(10_000)
    .refine(isStorableText, 'Must be plain text.'),
});

const nameSchema = z.object({
  name: z.string().regex(/^[A-Za-z_]\w{0,63}$/, 'Use letters, digits and _, such as RATES_KEY.'),
});

/** Runs `work`, and answers the names that there are afterwards. No value is ever answered. */
function withSecrets(
  actor: Actor,
  id: string,
  work?: (transaction: Transaction, app: App) => Promise<void>,
): Promise<SecretList> {
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const app = await findApp(transaction, { id }, { lock: work !== undefined });
    requirePermission(actor, 'update:apps');
    // A change reaches the published app at once.
    if (work) requirePermission(actor, 'publish:apps');
    await work?.(transaction, app);
    const rows = await transaction
      .select({ name: appSecrets.name, changedAt: appSecrets.changedAt })
      .from(appSecrets)
      .where(eq(appSecrets.appId, app.id))
      .orderBy(appSecrets.name);
    if (rows.length > MOST_SECRETS)
      throw new Refusal('limit-exceeded', `An app may have ${MOST_SECRETS} secrets.`);
    return { secrets: rows.map(({ name, changedAt }) => ({ name, changedAt: changedAt.toISOString() })) };
  });
}

export function listSecrets(actor: Actor, appId: string): Promise<SecretList> {
  return withSecrets(actor, appId);
}

/** It applies at once, to every version. */
export function putSecret(actor: Actor, appId: string, given: string, input: unknown): Promise<SecretList> {
  return withSecrets(actor, appId, async (transaction, app) => {
    const { name } = parseWith(nameSchema, { name: given });
    const { value } = parseWith(secretSchema, input);
    const content = { secret: await encrypt(value, purposes.appSecret(app.id, name)), changedAt: new Date() };
    await transaction
      .insert(appSecrets)
      .values({ appId: app.id, name, ...content })
      .onConflictDoUpdate({ target: [appSecrets.appId, appSecrets.name], set: content });
    await audit(transaction, actor, { action: 'secret.changed', app, detail: name });
  });
}

export function deleteSecret(actor: Actor, appId: string, given: string): Promise<SecretList> {
  return withSecrets(actor, appId, async (transaction, app) => {
    const { name } = parseWith(nameSchema, { name: given });
    const deleted = await transaction
      .delete(appSecrets)
      .where(and(eq(appSecrets.appId, app.id), eq(appSecrets.name, name)))
      .returning({ name: appSecrets.name });
    if (deleted.length === 0) throw new Refusal('not-found', 'The app has no such secret.');
    await audit(transaction, actor, { action: 'secret.deleted', app, detail: name });
  });
}

/** Reads them once, and only if a hook asks for one or has output to mask. */
export function secretsOf({
  workspaceId,
  appId,
}: {
  workspaceId: string;
  appId: string;
}): () => Promise<Map<string, string>> {
  let reading: Promise<Map<string, string>> | undefined;
  async function read(): Promise<Map<string, string>> {
    const rows = await inWorkspace(workspaceId, (transaction) =>
      transaction.select().from(appSecrets).where(eq(appSecrets.appId, appId)),
    );
    const secrets = new Map<string, string>();
    for (const { name, secret } of rows)
      secrets.set(name, await decrypt(secret, purposes.appSecret(appId, name)));
    return secrets;
  }
  return () => {
    reading ??= read();
    return reading;
  };
}
