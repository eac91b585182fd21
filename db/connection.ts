import { drizzle, type PostgresJsDatabase } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';
import { singleton } from '@/lib/base/singleton';

export type Transaction = Parameters<Parameters<PostgresJsDatabase['transaction']>[0]>[0];

const DEFAULT_CONNECTIONS = 10;

/**
 * A transaction pooler lends a session for one transaction, so nothing may outlive one: no prepared statement, no
 * session lock, no `SET`.
 */
export function connect(url: string, max: number): postgres.Sql {
  return postgres(url, { max, prepare: false, connect_timeout: 10, onnotice: () => {} });
}

const pool = singleton<{ client?: postgres.Sql }>('database', () => ({}));

let database: PostgresJsDatabase | undefined;

/** For `transactions.ts` only: a query outside those transactions could bypass row-level security. */
export function connection(): PostgresJsDatabase {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error('DATABASE_URL is not set. Start the server with `sheetwright start`.');
  const shared = pool();
  shared.client ??= connect(url, Number(process.env.SHEETWRIGHT_DATABASE_CONNECTIONS) || DEFAULT_CONNECTIONS);
  database ??= drizzle(shared.client, { casing: 'snake_case' });
  return database;
}

export async function closeConnections(): Promise<void> {
  const shared = pool();
  await shared.client?.end({ timeout: 5 });
  shared.client = undefined;
  database = undefined;
}
