import { connect } from './connection';

/** A pooler greets its clients with a process id of its own making, which is not that of the session. */
export async function isBehindPooler(url: string): Promise<boolean> {
  const client = connect(url, 1);
  try {
    const rows = await client`select pg_backend_pid() as pid`;
    return rows[0]?.pid !== rows.state.pid;
  } finally {
    await client.end({ timeout: 5 });
  }
}
