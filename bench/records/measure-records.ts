import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import postgres from 'postgres';
import { figure, liveBytes, median, verdict } from '@/bench/measure';
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database';
import { migrateDatabase } from '@/db/migrate';
import { closeConnections } from '@/db/transactions';
import { closeCalcPools } from '@/lib/server/platform/calc-pool/calc-pool';
import { overrideSettings } from '@/lib/server/platform/config';
import { projectPath } from '@/lib/server/platform/project-path';
import { browseRecords } from '@/lib/server/records/data/browse-records';
import { exportRecords } from '@/lib/server/records/export/export-records';
import { inspectRecord } from '@/lib/server/records/history';
import { listRecords } from '@/lib/server/records/list-records';
import { type Seeded, saveOrder, seedRecords } from './seed-records';

const SIZES = [10_000, 100_000];
const ROUNDS = 5;
const WARM_UPS = 5;
const CALLS = 25;
const MEGABYTE = 1024 * 1024;

type Store = Seeded & { url: string };

const operations: Record<string, (store: Store, call: number) => Promise<unknown>> = {
  'the Data page': ({ actor, appId }) => browseRecords(actor, appId),
  "the API's list": ({ actor, appId }) => listRecords(actor, appId),
  'opening a record': ({ actor, appId, sampleIds }, call) =>
    inspectRecord(actor, appId, sampleIds[call] ?? ''),
  saving: saveOrder,
};

async function connectTo(url: string): Promise<void> {
  await closeConnections();
  overrideSettings({ DATABASE_URL: url, SHEETWRIGHT_SECRET: 'a secret that only the benchmark uses' });
}

/** Each size has a database of its own, so that the small one's tables are small too. */
async function createStore(serverUrl: string, size: number): Promise<Store> {
  const sql = postgres(serverUrl, { max: 1 });
  await sql.unsafe(`create database records_${size}`).finally(() => sql.end());
  const url = Object.assign(new URL(serverUrl), { pathname: `/records_${size}` }).href;
  await migrateDatabase(url, projectPath('db/migrations'));
  await connectTo(url);
  return { url, ...(await seedRecords(url, size)) };
}

/** By the clock, since the work is the database's. The sizes take turns. */
async function compareTimes(
  stores: Store[],
  name: string,
  run: (typeof operations)[string],
): Promise<boolean> {
  const samples = stores.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, store] of stores.entries()) {
      await connectTo(store.url);
      for (let call = 0; call < WARM_UPS + CALLS; call++) {
        const start = performance.now();
        await run(store, round * (WARM_UPS + CALLS) + call);
        if (call >= WARM_UPS) samples[index]?.push(performance.now() - start);
      }
    }
  }
  const [few = 0, many = 0] = samples.map(median);
  return verdict(
    `${name}: ${figure(few)} and ${figure(many)} ms, ${figure(many / few)} times (under 2)`,
    many < 2 * few,
  );
}

async function measureExport(
  { url, actor, appId }: Store,
  format: string,
): Promise<{ peak: number; size: number }> {
  await connectTo(url);
  let [peak, size, measuredAt] = [0, 0, 0];
  for await (const chunk of (await exportRecords(actor, appId, { format })).chunks) {
    size += chunk.length;
    if (size - measuredAt < MEGABYTE / 4) continue;
    measuredAt = size;
    peak = Math.max(peak, liveBytes());
  }
  return { peak: peak / MEGABYTE, size: size / MEGABYTE };
}

async function compareMemory([small, large]: Store[], format: string): Promise<boolean> {
  if (!small || !large) return false;
  const [few, many] = [await measureExport(small, format), await measureExport(large, format)];
  const sizes = `${figure(few.size)} and ${figure(many.size)} MB of ${format}`;
  return verdict(
    `export of ${sizes}: at most ${figure(few.peak)} and ${figure(many.peak)} MB in use (within a tenth)`,
    few.peak > 0 && many.peak < 1.1 * few.peak,
  );
}

/** These have no target. The manual works out from them what a large installation needs. */
async function reportGrowth({ url, actor, appId }: Store, size: number): Promise<void> {
  await connectTo(url);
  const sql = postgres(url, { max: 1 });
  const [disk] = await sql`
    select sum(pg_table_size(oid))::float as tables, sum(pg_indexes_size(oid))::float as indexes
    from pg_class where relnamespace = 'public'::regnamespace and relkind = 'r'`.finally(() => sql.end());
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    await browseRecords(actor, appId, { search: 'nobody' });
    times.push(performance.now() - start);
  }
  const bytes = `${figure(disk?.tables / size)} bytes a record in tables and ${figure(disk?.indexes / size)} in indexes`;
  console.log(
    `  ${figure(size)} records: ${bytes}; a search that finds nothing takes ${figure(median(times))} ms`,
  );
}

export async function measureRecords(): Promise<boolean> {
  console.log(`\nThe order form example with ${SIZES.map(figure).join(' and ')} records`);
  const folder = mkdtempSync(join(tmpdir(), 'sheetwright-bench-'));
  const server = await openEmbeddedDatabase(folder);
  try {
    const stores: Store[] = [];
    for (const size of SIZES) stores.push(await createStore(server.url, size));
    const results: boolean[] = [];
    for (const [name, run] of Object.entries(operations)) results.push(await compareTimes(stores, name, run));
    for (const format of ['csv', 'xlsx']) results.push(await compareMemory(stores, format));
    for (const [index, store] of stores.entries()) await reportGrowth(store, SIZES[index] ?? 0);
    return results.every(Boolean);
  } finally {
    await closeCalcPools();
    await closeConnections();
    await server.release();
    rmSync(folder, { recursive: true });
  }
}
