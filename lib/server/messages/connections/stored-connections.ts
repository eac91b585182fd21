import { and, eq, type SQL } from 'drizzle-orm';
import { connections } from '@/db/schema/deliveries';
import { inWorkspace, type Transaction } from '@/db/transactions';
import type { ConnectionSettings } from '@/lib/definition/messages/connections';
import type { ConnectorKind } from '@/lib/definition/messages/schema';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

/** The app is part of it, so a copy of a definition finds none of the original's secrets. */
export interface ConnectionKey {
  workspaceId: string;
  appId: string;
  connectorId: string;
}

export interface Connection<Kind extends ConnectorKind = ConnectorKind> {
  settings: ConnectionSettings & { kind: Kind };
  secret: string;
}

export function isConnection({ appId, connectorId }: ConnectionKey): SQL | undefined {
  return and(eq(connections.appId, appId), eq(connections.connectorId, connectorId));
}

function isOfKind<Kind extends ConnectorKind>(
  settings: ConnectionSettings,
  kind: Kind,
): settings is Connection<Kind>['settings'] {
  return settings.kind === kind;
}

/** Inside a transaction that holds the row, for a change that builds on what is there. */
export async function lockConnection<Kind extends ConnectorKind>(
  transaction: Transaction,
  key: ConnectionKey,
  kind: Kind,
): Promise<Connection<Kind> | undefined> {
  const [row] = await transaction.select().from(connections).where(isConnection(key)).for('no key update');
  if (!row || !isOfKind(row.settings, kind)) return undefined;
  return { settings: row.settings, secret: await decrypt(row.secret, purposes.connection(key)) };
}

export function readConnection<Kind extends ConnectorKind>(
  key: ConnectionKey,
  kind: Kind,
): Promise<Connection<Kind> | undefined> {
  return inWorkspace(key.workspaceId, (transaction) => lockConnection(transaction, key, kind));
}

export async function writeConnection(
  transaction: Transaction,
  key: ConnectionKey,
  connection: Connection,
): Promise<void> {
  const content = {
    settings: connection.settings,
    secret: await encrypt(connection.secret, purposes.connection(key)),
  };
  await transaction
    .insert(connections)
    .values({ ...key, ...content })
    .onConflictDoUpdate({ target: [connections.appId, connections.connectorId], set: content });
}
