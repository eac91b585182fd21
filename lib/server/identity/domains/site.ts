import type { WorkspaceSummary } from '@/db/lookups';
import { config } from '@/lib/server/platform/config';

export interface Site {
  /** The public origin that the request came to. */
  origin: string;
  /** Only on a custom domain, which serves that workspace and no other. */
  workspace?: WorkspaceSummary;
}

export async function siteOf(_headers: Headers): Promise<Site> {
  return { origin: config().url };
}
