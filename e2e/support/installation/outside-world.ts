import { answerJson, startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';

/**
 * A webhook endpoint at `/hook`, and Resend at `/NAME` for each process. `judge` decides on an email by its sender:
 * to `take` it, to `fail`, or to `hold` the request without an answer.
 */
export async function startOutsideWorld() {
  const world = { events: [], emails: [], held: [], judge: (_sender, _isFirstTry) => 'take' };
  const tried = new Set();
  const server = await startLoopbackServer(({ url, headers, body }, response) => {
    if (!body) return response.destroy();
    const sender = url.pathname.split('/')[1];
    if (sender === 'hook')
      return answerJson(response, 200, { taken: world.events.push(JSON.parse(body).event) });
    const email = { ...JSON.parse(body), key: headers['idempotency-key'] };
    const take = () => answerJson(response, 200, { id: String(world.emails.push(email)) });
    const verdict = world.judge(sender, !tried.has(email.key));
    tried.add(email.key);
    if (verdict === 'hold') world.held.push({ sender, take });
    else if (verdict === 'fail')
      answerJson(response, 500, { statusCode: 500, name: 'application_error', message: 'No.' });
    else take();
  });
  return Object.assign(world, { url: server.url, close: server.close });
}
