import { countOf } from '@/lib/base/count-of';
import { Refusal } from '@/lib/base/errors';
import { config } from '@/lib/server/platform/config';
import { randomSecret } from '@/lib/server/platform/secrets';
import { replaceGeneratedSecret } from '@/lib/server/secret-rotation/generated-secret';
import { asOnlyRotation, type Rotation, reEncryptAll } from '@/lib/server/secret-rotation/re-encrypt-all';
import { openDatabase } from './open-database';

function report({ changed, unreadable }: Rotation, advice: string): void {
  console.log(`Encrypted ${countOf(changed, 'value')} again.`);
  if (unreadable.size === 0) {
    console.log(advice);
    return;
  }
  for (const [column, count] of unreadable) console.error(`${column}: ${countOf(count, 'value')}`);
  console.error(
    'Neither secret opens these, so they are as they were. If they were stored under a third, give it as SHEETWRIGHT_PREVIOUS_SECRET and run this again.',
  );
  process.exitCode = 1;
}

async function rotateGenerated(): Promise<void> {
  const { dataFolder } = config();
  // An interrupted rotation, or a request that it overtook, may have left values under the secret that is about to go.
  await reEncryptAll();
  replaceGeneratedSecret(dataFolder, randomSecret());
  report(
    await reEncryptAll(),
    `There is a new secret in ${dataFolder}. The old one keeps people signed in until the next rotation.`,
  );
}

async function rotateGiven(): Promise<void> {
  report(
    await reEncryptAll(),
    'Nothing stored needs SHEETWRIGHT_PREVIOUS_SECRET now. Removing it ends the sessions that began under it.',
  );
}

export async function secretRotate(): Promise<void> {
  const { secret, previousSecret } = config();
  if (secret && (!previousSecret || previousSecret === secret))
    throw new Refusal(
      'invalid-settings',
      'Set SHEETWRIGHT_SECRET to the new secret and SHEETWRIGHT_PREVIOUS_SECRET to the old one, here and for every process that runs.',
    );
  const database = await openDatabase();
  await asOnlyRotation(secret ? rotateGiven : rotateGenerated).finally(database.close);
}
