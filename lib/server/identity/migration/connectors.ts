import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { passwordConnectors } from '@/db/schema/federation';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { domainsSchema, shortText } from '@/lib/base/identity/fields';
import { type ConnectorSettings, type ConnectorView, connectorSchema } from '@/lib/base/identity/migration';
import { isId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { chosenIdIn, requireInserted } from '@/lib/server/identity/chosen-id';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

const HEADER = /^([\w-]+):\s*([\x20-\x7e]+)$/;

const inputSchema = connectorSchema.extend({
  /** Left out, they stay as they are. A connector that has none yet is never asked. */
  domains: connectorSchema.shape.domains.optional(),
  /** Each is set among the stored ones, or with null removed. */
  headerChanges: z
    .record(
      z.string().regex(/^[\w-]+$/),
      z
        .string()
        .regex(/^[\x20-\x7e]+$/, 'Use plain ASCII, on one line.')
        .nullable(),
    )
    .default({}),
  username: shortText.default(''),
  password: shortText.default(''),
  headers: shortText
    .default('')
    .transform((text) => text.split(/\s*\n\s*/).filter(Boolean))
    .refine(
      (lines) => lines.every((line) => HEADER.test(line)),
      'Write each as Name: value, on its own line.',
    ),
});

export interface Connector extends ConnectorSettings {
  id: string;
  headers: Record<string, string>;
}

export async function selectConnectors(transaction: Transaction): Promise<Connector[]> {
  const rows = await transaction.select().from(passwordConnectors).orderBy(passwordConnectors.createdAt);
  return Promise.all(
    rows.map(async ({ id, settings, encryptedHeaders }) => ({
      id,
      ...settings,
      headers: z
        .record(z.string(), z.string())
        .parse(JSON.parse(await decrypt(encryptedHeaders, purposes.connectorHeaders))),
    })),
  );
}

const noSuchConnector = (): Refusal => new Refusal('not-found', 'There is no such connector.');

export async function listConnectors(actor: Actor): Promise<ConnectorView[]> {
  requirePermission(actor, 'manage:identity');
  const connectors = await inWorkspace(actor.workspaceId, selectConnectors);
  return connectors.map(({ headers, ...connector }) => ({ ...connector, headerNames: Object.keys(headers) }));
}

/** Adds a connector, or with an id changes one. Credentials that are left empty stay as they are. */
export async function saveConnector(actor: Actor, input: unknown, id?: string): Promise<{ id: string }> {
  requirePermission(actor, 'manage:identity');
  const { username, password, headers: lines, headerChanges, ...chosen } = parseWith(inputSchema, input);
  const given = new Headers(lines.map((line) => [line.replace(HEADER, '$1'), line.replace(HEADER, '$2')]));
  if (username)
    given.set('authorization', `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const all = await selectConnectors(transaction);
    const before = all.find((connector) => connector.id === id);
    if (id !== undefined && !before) throw noSuchConnector();
    const settings = { ...chosen, domains: chosen.domains ?? before?.domains ?? [] };
    for (const other of all.filter((connector) => connector !== before)) {
      const shared = other.domains.find((domain) => settings.domains.includes(domain));
      if (shared)
        throw Refusal.of('invalid-input', [
          { name: 'domains', message: `${other.name} already has ${shared}.` },
        ]);
    }
    const headers = username || lines.length > 0 ? given : new Headers(before?.headers);
    for (const [name, value] of Object.entries(headerChanges)) {
      if (value === null) headers.delete(name);
      else headers.set(name, value);
    }
    const connectorId = before?.id ?? chosenIdIn(input);
    const encryptedHeaders = await encrypt(
      JSON.stringify(Object.fromEntries(headers)),
      purposes.connectorHeaders,
    );
    const row = { id: connectorId, settings, encryptedHeaders };
    if (before)
      await transaction.update(passwordConnectors).set(row).where(eq(passwordConnectors.id, connectorId));
    else
      requireInserted(
        await transaction.insert(passwordConnectors).values(row).onConflictDoNothing().returning(),
      );
    await audit(transaction, actor, { action: 'password-connector.saved', detail: settings.name });
    return { id: connectorId };
  });
}

const policiesSchema = z.array(
  z.object({ connectorId: z.guid().toLowerCase(), domains: domainsSchema('*'), migrates: z.boolean() }),
);

/** Changes several connectors at once, so that a domain can pass from one to another. Those not listed stay. */
export async function setConnectorPolicies(actor: Actor, input: unknown): Promise<void> {
  requirePermission(actor, 'manage:identity');
  const policies = parseWith(policiesSchema, input);
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const rows = await transaction
      .select()
      .from(passwordConnectors)
      .orderBy(passwordConnectors.id)
      .for('no key update');
    const stray = policies.findIndex(({ connectorId }) => !rows.some(({ id }) => id === connectorId));
    if (stray >= 0) throw Refusal.field(`${stray}.connectorId`, noSuchConnector().message);
    const policyOf = (id: string) => policies.findLast(({ connectorId }) => connectorId === id);
    const given = rows.flatMap(({ id, settings }) => [...new Set((policyOf(id) ?? settings).domains)]);
    const shared = given.find((domain, index) => given.indexOf(domain) !== index);
    if (shared) throw Refusal.field('', `Two connectors would have ${shared}. Take it from one of them.`);
    for (const { id, settings } of rows) {
      const policy = policyOf(id);
      if (!policy) continue;
      await transaction
        .update(passwordConnectors)
        .set({ settings: { ...settings, domains: policy.domains, migrates: policy.migrates } })
        .where(eq(passwordConnectors.id, id));
      await audit(transaction, actor, { action: 'password-connector.saved', detail: settings.name });
    }
  });
}

export async function deleteConnector(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const [deleted] = isId(id)
      ? await transaction.delete(passwordConnectors).where(eq(passwordConnectors.id, id)).returning()
      : [];
    if (!deleted) throw noSuchConnector();
    await audit(transaction, actor, { action: 'password-connector.deleted', detail: deleted.settings.name });
  });
}
