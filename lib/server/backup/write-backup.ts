import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { inSession, type Session } from '@/db/owner-session';
import { Refusal } from '@/lib/base/errors';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, installationSecrets } from '@/lib/server/platform/secrets';
import { ROTATION_LOCK } from '@/lib/server/secret-rotation/rotation-lock';
import { encodeBackup } from './encode-backup';
import { FORMAT, FORMAT_VERSION, type Header } from './file-format';
import { migrationLevel } from './migration-level';
import { readSnapshot } from './read-snapshot';
import { writeNewFile } from './write-new-file';

interface Options {
  holdsSecret: boolean;
  signal?: AbortSignal;
}

async function requireLevel(session: Session): Promise<number> {
  const level = await migrationLevel(session);
  if (level === 0)
    throw new Refusal('not-found', 'Sheetwright has never run on this database. Check DATABASE_URL.');
  return level;
}

/** A backup that was sealed with the wrong secret would be found useless only when it is needed. */
async function requireSettledSecret(session: Session): Promise<void> {
  const [lock] = await session.unsafe(`select pg_try_advisory_xact_lock_shared(${ROTATION_LOCK}) as taken`);
  if (!lock?.taken)
    throw new Refusal('conflict', 'The secret is being rotated. Try again when that has ended.');
  for (const { key } of await session<{ key: string }[]>`select encrypted_key as key from signing_keys`)
    await decrypt(key, purposes.signingKey);
}

/** One snapshot of the database, at whatever migration it has reached. It changes nothing there. */
export function writeBackup(url: string, path: string, { holdsSecret, signal }: Options): Promise<void> {
  return writeNewFile(path, (file) =>
    inSession(url, 'isolation level repeatable read read only', async (session) => {
      const migrations = await requireLevel(session);
      await requireSettledSecret(session);
      const header: Header = {
        format: FORMAT,
        version: FORMAT_VERSION,
        migrations,
        createdAt: new Date().toISOString(),
        secret: holdsSecret ? installationSecrets()[0] : undefined,
      };
      await pipeline(encodeBackup(header, readSnapshot(session)), createGzip({ level: 3 }), file, { signal });
    }),
  );
}
