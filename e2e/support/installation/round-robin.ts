import { createServer, request as forward } from 'node:http';
import { listenOnLoopback } from '@/lib/server/platform/outbound-http/testing/loopback-server';

/** A load balancer that sends each request, even of one connection, to the next of `ports`. */
export async function startRoundRobin(ports: number[]) {
  let count = 0;
  const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
    const { method, url: path, headers, socket } = request;
    headers['x-forwarded-for'] = [headers['x-forwarded-for'], socket.remoteAddress]
      .filter(Boolean)
      .join(', ');
    headers['x-forwarded-host'] = headers.host;
    const port = ports[count++ % ports.length];
    const upstream = forward({ host: '127.0.0.1', port, method, path, headers }, (answer) => {
      response.writeHead(answer.statusCode, answer.headers);
      answer.on('error', () => response.destroy()).pipe(response);
    });
    upstream.on('error', () => (response.headersSent ? response.destroy() : response.writeHead(502).end()));
    response.on('close', () => response.writableFinished || upstream.destroy());
    request.pipe(upstream);
  });
  const port = await listenOnLoopback(server);
  return { port, close: () => server.close().closeAllConnections() };
}
