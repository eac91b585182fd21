import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { figure, liveBytes, verdict } from '@/bench/measure';
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database';
import { migrateDatabase } from '@/db/migrate';
import { closeConnections } from '@/db/transactions';
import { createWorkspace } from '@/lib/server/identity/accounts/create-workspace';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { importUsers } from '@/lib/server/identity/migration/import-users';
import { readEntries } from '@/lib/server/identity/migration/read-entries';
import { overrideSettings } from '@/lib/server/platform/config';
import { projectPath } from '@/lib/server/platform/project-path';

const SIZES = [10_000, 100_000];
const MEGABYTE = 1024 * 1024;
const HASH = `$2b$10$${'a'.repeat(53)}`;

function profileOf(index: number): string {
  return JSON.stringify({
    uuid: crypto.randomUUID(),
    email: `user${index}@example.com`,
    emailVerified: '2024-03-01 10:00:00 +0000',
    givenName: `Given${index}`,
    familyName: `Family${index}`,
    password: { type: 'password-bcrypt', value: HASH },
    primaryAddress: { address1: `${index} High Street`, city: 'Leeds', zip: 'LS1 1AA' },
    roles: [{ value: `role${index % 7}` }],
  });
}

async function measure(size: number): Promise<{ peak: number; seconds: number; isWhole: boolean }> {
  const account = { name: `Users ${size}`, email: 'admin@example.com', password: 'only for the benchmark' };
  const { admin } = await createWorkspace(account, { emailVerified: true });
  const { id: applicationId } = await createApplication(admin, { name: 'Shop' });
  let peak = 0;
  async function* file(): AsyncGenerator<Uint8Array> {
    for (let index = 0; index < size; index++) {
      // Just before a batch is stored, when the most is held.
      if (index % 2500 === 2499) peak = Math.max(peak, liveBytes());
      yield Buffer.from(`${index === 0 ? '{"results":[' : ','}${profileOf(index)}`);
    }
    yield Buffer.from(']}');
  }
  const start = performance.now();
  const { imported } = await importUsers(admin, readEntries(file()), {
    dryRun: false,
    applicationId,
    onNote: () => {},
  });
  return { peak: peak / MEGABYTE, seconds: (performance.now() - start) / 1000, isWhole: imported === size };
}

export async function measureImport(): Promise<boolean> {
  console.log(`\nImporting ${SIZES.map(figure).join(' and ')} users from Akamai's format`);
  const folder = mkdtempSync(join(tmpdir(), 'sheetwright-bench-'));
  const server = await openEmbeddedDatabase(folder);
  try {
    await migrateDatabase(server.url, projectPath('db/migrations'));
    overrideSettings({
      DATABASE_URL: server.url,
      SHEETWRIGHT_SECRET: 'a secret that only the benchmark uses',
    });
    const [few, many] = [await measure(SIZES[0] ?? 0), await measure(SIZES[1] ?? 0)];
    console.log(
      `${figure(few.seconds)} and ${figure(many.seconds)} s, ${figure(many.seconds / few.seconds)} times`,
    );
    return verdict(
      `at most ${figure(few.peak)} and ${figure(many.peak)} MB in use (within a tenth)`,
      few.isWhole && many.isWhole && few.peak > 0 && many.peak < 1.1 * few.peak,
    );
  } finally {
    await closeConnections();
    await server.release();
    rmSync(folder, { recursive: true });
  }
}
