import { AsyncLocalStorage } from 'node:async_hooks';
import { eq } from 'drizzle-orm';
import { lookUpApplicationsWorkspace, type WorkspaceSummary } from '@/db/lookups';
import { applications } from '@/db/schema/applications';
import { inWorkspace } from '@/db/transactions';
import type { Application } from '@/lib/base/identity/application';
import { singleton } from '@/lib/base/singleton';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { namesAnother, siteOf } from '@/lib/server/identity/domains/site';
import type { Holder } from '@/lib/server/identity/tokens/holder';
import type { GrantRow } from '@/lib/server/identity/tokens/store-grant';

/** An application as the client of one request. */
export interface Client {
  workspace: WorkspaceSummary;
  application: Application;
  secretHash: string | null;
  /** Of the site that the request came to. */
  origin: string;
}

/** A custom domain knows only its own workspace's applications. */
export async function findClient(
  id: string | null | undefined,
  headers = new Headers(),
): Promise<Client | undefined> {
  const workspace = await lookUpApplicationsWorkspace(id ?? '');
  const site = await siteOf(headers);
  if (!workspace || namesAnother(site, headers, workspace.id)) return undefined;
  return inWorkspace(workspace.id, async (transaction) => {
    const application = await selectApplication(transaction, id ?? '');
    if (!application?.active) return undefined;
    const [row] = await transaction
      .select({ secretHash: applications.secretHash })
      .from(applications)
      .where(eq(applications.id, application.id));
    return { workspace, application, secretHash: row?.secretHash ?? null, origin: site.origin };
  });
}

/** A grant, or a page that the browser must visit first. */
export type Decision = GrantRow | { detour: string; prompt: 'login' | 'consent' };

/** What one request to oidc-provider is about. Its hooks get no context of ours, so they find it here. */
export interface Exchange extends Client {
  /** For an authorization request. Our own session stands in for the provider's. */
  authorization?: {
    session: { accountId: string; loginTs: number } | undefined;
    loginPath: string;
    decide: () => Promise<Decision>;
    decision?: Decision;
  };
  /** For a token request, once its grant has been checked. */
  issued?: { holder: Holder; claims: Record<string, unknown> };
}

const storage = singleton('oauth-exchange', () => new AsyncLocalStorage<Exchange>());

export const withExchange = <T>(exchange: Exchange, work: () => T): T => storage().run(exchange, work);

export function currentExchange(): Exchange {
  const exchange = storage().getStore();
  if (!exchange) throw new Error('The provider was called outside an exchange.');
  return exchange;
}

/** The provider wants an API's address, and at least one scope. Neither leaves the server. */
export const RESOURCE = 'urn:sheetwright:application';
export const BASE_SCOPE = 'urn:sheetwright:signed-in';
