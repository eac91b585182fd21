import { LRUCache } from 'lru-cache';
import { outboundFetch } from '@/lib/server/platform/outbound-http/outbound-fetch';

interface Icon {
  type: string;
  bytes: Uint8Array<ArrayBuffer>;
}

const MAX_BYTES = 256 * 1024;
const CACHE_SECONDS = 600;
const BLANK: Icon = {
  type: 'image/svg+xml',
  bytes: Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>'),
};

async function download(url: string): Promise<Icon> {
  const answer = await outboundFetch(url, { maxBytes: MAX_BYTES }).catch(() => undefined);
  const type = answer?.headers.get('content-type')?.split(';')[0] ?? '';
  if (!answer?.ok || !/^image\/(png|svg\+xml|jpeg|webp|gif)$/.test(type)) return BLANK;
  return { type, bytes: new Uint8Array(await answer.arrayBuffer()) };
}

const icons = new LRUCache<string, Icon>({ max: 100, ttl: CACHE_SECONDS * 1000, fetchMethod: download });

/** The sign-in page loads nothing from other sites, so a button's icon comes through us. */
export async function sendIcon(url: string): Promise<Response> {
  const { type, bytes } = (await icons.fetch(url)) ?? BLANK;
  // As a download, an SVG shows in an <img> but never becomes a page of ours.
  const headers = {
    'content-type': type,
    'content-disposition': 'attachment',
    'cache-control': `max-age=${CACHE_SECONDS}`,
  };
  return new Response(bytes, { headers });
}
