import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';

const CHUNK = Buffer.alloc(256 * 1024, ' ');

/**
 * Sends so many bytes of a body and never ends it, so any answer is one that came before the body's end. Without
 * `declared` it has no Content-Length.
 */
export function sendUnfinished(url: string, headers, bytes: number, declared?: number) {
  const sending = request(url, {
    method: 'POST',
    agent: false,
    headers: { connection: 'keep-alive', ...headers, ...(declared && { 'content-length': declared }) },
  });
  let [sent, wanted] = [0, bytes];
  function pump() {
    while (sent < wanted && !sending.destroyed) {
      sent += CHUNK.length;
      if (!sending.write(CHUNK)) return;
    }
  }
  sending.on('drain', pump).on('error', () => {});
  pump();
  const answer = once(sending, 'response')
    .then(([response]) => json(response))
    .catch((error) => ({ detail: error.message }))
    .finally(() => sending.destroy());
  function sendMore(more: number) {
    wanted += more;
    pump();
  }
  return { answer, sendMore, sent: () => sent, hangUp: () => sending.destroy() };
}
