import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test('the packed package runs from under node_modules, through a working copy in the cache', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sheetwright-packed-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const installed = join(folder, 'node_modules/sheetwright');
  mkdirSync(installed, { recursive: true });
  const archive = String(execFileSync('npm', ['pack', '--silent', '--pack-destination', folder])).trim();
  const packed = String(
    execFileSync('tar', ['-xvzf', join(folder, archive), '--strip-components=1', '-C', installed]),
  );
  expect(packed).not.toMatch(/\.test\.ts|\/testing\/|\/releases\/|\/e2e\//);
  symlinkSync(resolve('node_modules'), join(installed, 'node_modules'));

  const calc = (XDG_CACHE_HOME) =>
    spawnSync(
      process.execPath,
      [
        join(installed, 'bin/sheetwright.mjs'),
        'calc',
        'public/examples/solar-quote.xlsx',
        '--get',
        'monthly_payment',
      ],
      { env: { ...process.env, XDG_CACHE_HOME }, encoding: 'utf8' },
    );
  const cache = join(folder, 'cache');
  const copies = () => readdirSync(join(cache, 'sheetwright', readdirSync(join(cache, 'sheetwright'))[0]));
  expect(calc(cache).stdout).toContain('$170.32');
  const [first] = copies();
  for (const keepsFirst of [true, false]) {
    appendFileSync(join(installed, 'README.md'), 'A later release.');
    expect(calc(cache).stdout).toContain('$170.32');
    expect([copies().length, copies().includes(first)]).toEqual([2, keepsFirst]);
  }
  expect(readdirSync(installed)).not.toContain('dist');
  expect(calc(join(folder, archive))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Set XDG_CACHE_HOME'),
  });
});
