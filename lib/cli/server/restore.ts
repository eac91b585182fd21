import { refuseFile } from '@/lib/cli/workbooks/file-refusal';
import { checkBackup, requireItsSecret } from '@/lib/server/backup/check-backup';
import { config } from '@/lib/server/platform/config';
import { forgetPreviousSecret, replaceGeneratedSecret } from '@/lib/server/secret-rotation/generated-secret';
import { withDatabaseAsItIs } from './database-as-it-is';

export async function restore(path: string): Promise<void> {
  const { dataFolder, secret, previousSecret } = config();
  const backup = await checkBackup(path).catch((error) => refuseFile(path, error));
  const adopted = secret ? undefined : backup.header.secret;
  const secrets = [secret, adopted, previousSecret].filter((known) => known !== undefined);
  const itsSecret = await requireItsSecret(backup, secrets);

  // Loading the database's packages takes longer than refusing a file.
  const { restoreBackup } = await import('@/lib/server/backup/restore-backup');
  await withDatabaseAsItIs(`restore ${path}`, (url) =>
    // Before the commit, so that no crash leaves the data without its secret.
    restoreBackup(url, backup, () => adopted && replaceGeneratedSecret(dataFolder, adopted)),
  );
  if (adopted) forgetPreviousSecret(dataFolder);

  console.log(`Restored the backup of ${backup.header.createdAt}.`);
  if (itsSecret !== (secret ?? adopted))
    console.log(
      'It is under SHEETWRIGHT_PREVIOUS_SECRET. Run `sheetwright secret rotate` before you remove that.',
    );
}
