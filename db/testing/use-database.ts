// Before any of Next is loaded, as in its server, or a test could not give `headers()` a request.
import 'next/dist/server/node-environment-baseline';
import { isDeepStrictEqual } from 'node:util';
import { afterAll, inject, vi } from 'vitest';
import { closeConnections } from '@/db/connection';
import { closeCalcPools } from '@/lib/server/platform/calc-pool/calc-pool';
import { overrideSettings } from '@/lib/server/platform/config';
import { closePdfConverter } from '@/lib/server/platform/pdf/convert-to-pdf';
import { closeQueue } from '@/lib/server/platform/queue/queue';

overrideSettings({
  DATABASE_URL: inject('databaseUrl'),
  SHEETWRIGHT_SECRET: 'a secret that only the tests use, and long enough',
  SHEETWRIGHT_URL: 'http://localhost:3000',
  SHEETWRIGHT_LOG_LEVEL: 'error',
  // A press then answers only once its first attempts are over, however slow the machine.
  SHEETWRIGHT_LIMIT_PRESS_WAIT_MILLISECONDS: '100000',
});

const settings = { ...process.env };

// Test files share a process, since loading the server takes longer than most of them. A file that changed a
// setting leaves nothing behind that was made with it.
afterAll(async () => {
  vi.restoreAllMocks();
  await closeQueue();
  closePdfConverter();
  if (isDeepStrictEqual({ ...process.env }, settings)) return;
  for (const name of Object.keys(process.env)) if (!(name in settings)) delete process.env[name];
  overrideSettings(settings);
  delete globalThis[Symbol.for('sheetwright.issuer')];
  await closeCalcPools();
  await closeConnections();
});
