import { expect, test } from 'vitest';
import { dispatch } from '@/app/api/testing/call-api';
import { example, newTenant } from '@/app/api/testing/tenant';
import { overrideSettings } from '@/lib/server/platform/config';

/** Declares 5 MB, sends 300 kB and stops, until it is cut. */
function stalledCalculation(appId) {
  const [isRead, end] = [Promise.withResolvers(), Promise.withResolvers()];
  const chunks = [Buffer.alloc(300_000, ' ')];
  async function pull(stream) {
    if (chunks.length > 0) return stream.enqueue(chunks.pop());
    isRead.resolve();
    await end.promise;
    stream.error(new Error('Cut'));
  }
  const request = new Request(`http://localhost:3000/api/v1/apps/${appId}/calculate`, {
    method: 'POST',
    headers: { 'content-length': '5242880' },
    body: new ReadableStream({ pull }, { highWaterMark: 0 }),
    duplex: 'half',
  });
  return { isRead: isRead.promise, cut: end.resolve, answer: dispatch(request) };
}

test("a visitor's stalled bodies do not hold up the workspace's own, and lose their room", async () => {
  overrideSettings({ SHEETWRIGHT_LIMIT_BODY_PAUSE_MILLISECONDS: '600000' });
  const tenant = await newTenant();
  const { id } = await tenant.publish(example, { access: 'anonymous' });
  const stalled = Array.from({ length: 5 }, () => stalledCalculation(id));
  try {
    await Promise.all(stalled.map(({ isRead }) => isRead));
    expect((await tenant.call('POST', `/apps/${id}/calculate`, `{}${' '.repeat(1e6)}`)).status).toBe(200);
  } finally {
    for (const { cut } of stalled) cut();
    await Promise.all(stalled.map(({ answer }) => answer));
  }

  overrideSettings({ SHEETWRIGHT_LIMIT_BODY_PAUSE_MILLISECONDS: '50' });
  for (const { answer } of Array.from({ length: 6 }, () => stalledCalculation(id)))
    expect((await (await answer).json()).detail).toContain('paused for over the limit of 0.05 seconds');
});
