import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '@/lib/base/errors';
import { writeBackup } from '@/lib/server/backup/write-backup';
import { config } from '@/lib/server/platform/config';
import { withDatabaseAsItIs } from './database-as-it-is';
import { stopRequest } from './stop-request';

export async function backup(path: string): Promise<void> {
  const { databaseUrl, dataFolder, secret } = config();
  if (!databaseUrl && !existsSync(join(dataFolder, 'postgres')))
    throw new Refusal(
      'not-found',
      `There is no database in ${dataFolder}. Give this command the server's SHEETWRIGHT_DATA_DIR or DATABASE_URL.`,
    );
  const signal = stopRequest();
  await withDatabaseAsItIs(`write ${path}`, (url) =>
    writeBackup(url, path, { holdsSecret: !secret, signal }),
  );
  console.log(`Wrote ${path} (${statSync(path).size.toLocaleString('en-US')} bytes).`);
  console.log(
    secret
      ? 'A restore also needs SHEETWRIGHT_SECRET, which is not in the file. Keep a copy of it elsewhere.'
      : 'It holds all the data and the generated secret: keep it on another machine, where nobody else can read it.',
  );
}
