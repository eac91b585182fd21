import postgres from 'postgres';

export type Session = postgres.TransactionSql;

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

// Values must read the same on any server, and no limit that is meant for requests may end the work.
const settings = `
  set local datestyle = 'ISO, YMD'; set local intervalstyle = postgres; set local timezone = 'UTC';
  set local extra_float_digits = 3; set local bytea_output = hex; set local search_path = public;
  set local statement_timeout = 0; set local lock_timeout = 0; set local idle_in_transaction_session_timeout = 0;
  set local sheetwright.workspace = ''; set local sheetwright.lookup = ''`;

/**
 * For backups and the like, never for a request: it does not switch to the restricted role. One transaction on a
 * connection of its own, and nothing outside it, so that it also passes a transaction pooler.
 */
export async function inSession(
  url: string,
  mode: 'read write' | 'isolation level repeatable read read only',
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const client = postgres(url, { max: 1, prepare: false, connect_timeout: 10, onnotice: () => {} });
  try {
    await client.begin(mode, async (session) => {
      await session.unsafe(settings);
      await work(session);
    });
  } finally {
    await client.end({ timeout: 5 });
  }
}
