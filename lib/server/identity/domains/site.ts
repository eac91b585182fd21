import { isIP } from 'node:net';
import { lookUpDomainsWorkspace, type WorkspaceSummary } from '@/db/lookups';
import { config } from '@/lib/server/platform/config';
import { digest, keysFor, matchesDigest } from '@/lib/server/platform/secrets';

export interface Site {
  /** The public origin that the request came to. */
  origin: string;
  /** Only on a custom domain, which serves that workspace and no other. */
  workspace?: WorkspaceSummary;
}

const CARRIED_HOST = 'x-sheetwright-host';

/**
 * Next fetches the page that an action leads to from localhost, with all of the request's headers but Host.
 * This one takes the site along. It never leaves the server, so no caller can make one.
 */
export function carrySite(headers: Headers, { origin, workspace }: Site): void {
  const { host } = new URL(origin);
  if (workspace) headers.set(CARRIED_HOST, `${host} ${digest(`${keysFor('carried host')[0]} ${host}`)}`);
}

function askedHost(headers: Headers): string {
  const [carried = '', proof] = headers.get(CARRIED_HOST)?.split(' ') ?? [];
  if (proof && keysFor('carried host').some((key) => matchesDigest(`${key} ${carried}`, proof)))
    return carried;
  const { trustedProxies } = config();
  const forwarded = headers.get('x-forwarded-host')?.split(',') ?? [];
  const host = trustedProxies > 0 ? forwarded[Math.max(0, forwarded.length - trustedProxies)] : undefined;
  return (host ?? headers.get('host') ?? '').trim();
}

/** A custom domain has the installation's scheme and port. */
export function originOfDomain(host: string): string {
  const url = new URL(config().url);
  url.hostname = host;
  return url.origin;
}

/** A name that nobody has verified counts as the installation's own. */
export async function siteNamed(name: string): Promise<Site> {
  const { url } = config();
  const [, host] = /^([a-z\d-]+(?:\.[a-z\d-]+)+)\.?(?::\d+)?$/.exec(name.toLowerCase()) ?? [];
  if (!host || isIP(host) || host === new URL(url).hostname) return { origin: url };
  const workspace = await lookUpDomainsWorkspace(host);
  return workspace ? { origin: originOfDomain(host), workspace } : { origin: url };
}

export async function siteOf(headers: Headers): Promise<Site> {
  return siteNamed(askedHost(headers));
}

export const serves = (site: Site | undefined, slug: string): boolean =>
  !site?.workspace || site.workspace.slug === slug;

/** Where a workspace's link or ticket may be sent: never to a domain of another, whose owner could read it. */
export const originFor = (slug: string, site: Site | undefined): string =>
  site?.workspace?.slug === slug ? site.origin : config().url;

/** A request can name its workspace by a custom domain, or by FusionAuth's header. Another's token or key is no good there. */
export function namesAnother(site: Site, headers: Headers, workspaceId: string): boolean {
  const named = [headers.get('x-fusionauth-tenantid')?.toLowerCase(), site.workspace?.id];
  return named.some((id) => id && id !== workspaceId);
}
