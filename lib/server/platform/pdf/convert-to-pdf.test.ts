import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { overrideSettings } from '@/lib/server/platform/config';
import { startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { convertToPdf, installedBuilds } from './convert-to-pdf';
import { LibreOffice } from './libre-office';
import { fakeSoffice } from './testing/fake-soffice';

function officeOf(builds, startMilliseconds?: number) {
  const office = new LibreOffice(builds, startMilliseconds);
  onTestFinished(() => office.close());
  return async (text: string, milliseconds = 100_000) =>
    Buffer.from(
      await office.convert('ours', { bytes: Buffer.from(text), from: 'docx', to: 'pdf' }, milliseconds),
    ).toString();
}

/** In a container, nobody may collect a process that has ended. */
function isRunning(id: number): boolean {
  try {
    process.kill(id, 0);
    return !existsSync('/proc') || !readFileSync(`/proc/${id}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

test('soffice comes before WebAssembly', () => {
  const { folder, soffice } = fakeSoffice();
  expect(installedBuilds(folder)).toEqual([{ soffice }, 'webAssembly']);
});

test('one instance stays warm, gives each caller their own file, and knows no secret', async () => {
  const fake = fakeSoffice();
  const convert = officeOf([fake]);
  expect(await Promise.all(['a', 'b', 'c'].map((text) => convert(text)))).toEqual(['a', 'b', 'c']);
  expect(await convert('environment')).not.toMatch(/SHEETWRIGHT_SECRET|DATABASE_URL/);
  expect(fake.started()).toHaveLength(1);
});

test('a conversion that hangs is ended with all that it started, and the next one works', async () => {
  const fake = fakeSoffice();
  const convert = officeOf([fake]);
  const [hung, next] = [convert('hang', 200), convert('next')];
  await expect(hung).rejects.toMatchObject({
    code: 'unavailable',
    message: expect.stringContaining('0.2 seconds'),
  });
  expect(await next).toBe('next');
  await vi.waitFor(() => expect(isRunning(fake.started()[0])).toBe(false), { timeout: 60_000 });
});

test('a document is blamed only if a fresh instance fails on it too', async () => {
  const convert = officeOf([fakeSoffice()]);
  await convert('break');
  expect(await convert('innocent')).toBe('innocent');
  await expect(convert('fail')).rejects.toMatchObject({ code: 'unusable-template' });
});

test('a start that crashes is tried again, and a build that cannot convert gives way to the next', async () => {
  const [withoutWriter, flaky] = [
    fakeSoffice('touch "$profile/broken"'),
    fakeSoffice('[ $starts -lt 3 ] && exit 1'),
  ];
  expect(await officeOf([withoutWriter, flaky])('a')).toBe('a');
  expect([withoutWriter.started().length, flaky.started().length]).toEqual([1, 3]);
});

test('a start that always hangs is given up', async () => {
  await expect(officeOf([fakeSoffice('sleep 300')], 200)('a')).rejects.toThrow('could not be started');
});

test('a Gotenberg address comes first, and its failures are told apart', async () => {
  const gotenberg = await startLoopbackServer(({ body }, response) => {
    const [, status] = /answer (\d+)/.exec(body) ?? [];
    if (status) response.writeHead(Number(status)).end(status === '200' ? '%PDF-1.7' : 'No');
  });
  onTestFinished(() => gotenberg.close());
  overrideSettings({ SHEETWRIGHT_GOTENBERG_URL: gotenberg.url.replace('//', '//user:p%40ss@') });
  const convert = (text: string) => convertToPdf('ours', Buffer.from(text));

  expect(Buffer.from(await convert('answer 200')).toString()).toBe('%PDF-1.7');
  expect(gotenberg.received[0]).toMatchObject({
    url: { pathname: '/forms/libreoffice/convert' },
    headers: { authorization: `Basic ${btoa('user:p@ss')}` },
    body: expect.stringContaining('name="files"; filename="document.docx"'),
  });
  await expect(convert('answer 400')).rejects.toMatchObject({ code: 'unusable-template' });
  await expect(convert('answer 503')).rejects.toMatchObject({ code: 'unavailable' });
  overrideSettings({ SHEETWRIGHT_LIMIT_PDF_MILLISECONDS: '100' });
  await expect(convert('never')).rejects.toThrow('0.1 seconds');
});
