import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { listenOnLoopback } from '@/lib/server/platform/outbound-http/testing/loopback-server';

/** Stands in for an S3 service. It checks whose key signed and the body's digest, but not the signature itself. */
export async function startBucketServer() {
  const objects = new Map<string, Buffer>();
  const state = { isDown: false, beforeStoring: async () => {} };
  const server = createServer(async (request, response) => {
    const refuse = (status, code) => response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
    const { method, headers, url = '' } = request;
    const body = await buffer(request);
    const [, key] = /^\/files\/(.+)$/.exec(url) ?? [];
    if (state.isDown) return refuse(503, 'SlowDown');
    if (!/^AWS4-HMAC-SHA256 Credential=the-id\/\d{8}\/eu-west-1\/s3\//.test(headers.authorization ?? ''))
      return refuse(403, 'AccessDenied');
    if (!key) return refuse(404, 'NoSuchBucket');
    if (headers['x-amz-content-sha256'] !== createHash('sha256').update(body).digest('hex'))
      return refuse(400, 'XAmzContentSHA256Mismatch');
    if (method === 'GET') return objects.has(key) ? response.end(objects.get(key)) : refuse(404, 'NoSuchKey');
    if (method === 'PUT') {
      await state.beforeStoring();
      objects.set(key, body);
    } else objects.delete(key);
    response.writeHead(method === 'PUT' ? 200 : 204).end();
  });
  const port = await listenOnLoopback(server);
  return {
    objects,
    state,
    settings: {
      SHEETWRIGHT_S3_URL: `http://127.0.0.1:${port}/files`,
      SHEETWRIGHT_S3_REGION: 'eu-west-1',
      SHEETWRIGHT_S3_ACCESS_KEY_ID: 'the-id',
      SHEETWRIGHT_S3_SECRET_ACCESS_KEY: 'the-secret',
    },
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
