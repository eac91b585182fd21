import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { purposes } from '@/lib/server/platform/purposes';

/** What these encrypt goes to a browser or another server and comes back within minutes, or seals a backup. */
const storedNowhere = [
  'lib/server/backup/encode-backup.ts SEAL_PURPOSE',
  'lib/server/identity/accounts/next-auth.ts TICKET',
  'lib/server/identity/accounts/passkeys.ts PURPOSE',
  'lib/server/identity/hosted-backend/backend.ts PURPOSE',
  'lib/server/messages/docusign/authorize.ts STATE_PURPOSE',
];

const sources = globSync('{app,db,lib}/**/*.{ts,tsx}').filter(
  (file) => !/\.test\.|\/testing\/|platform\/secrets\.ts|secret-rotation/.test(file),
);

test('whatever is encrypted has a purpose that rotation knows, or is not stored', () => {
  const others = sources.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/\bencrypt\([^;]*;/g)]
      .filter(([call]) => !call.includes('purposes.'))
      .map(([call]) => `${file} ${/, ([A-Z_]+)\)/.exec(call)?.[1]}`),
  );
  expect(others.sort()).toEqual(storedNowhere);

  const list = readFileSync('lib/server/secret-rotation/encrypted-columns.ts', 'utf8');
  expect(Object.keys(purposes).filter((name) => !new RegExp(`purposes\\.${name}\\b`).test(list))).toEqual([]);
});
