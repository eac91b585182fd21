import { and, eq, isNotNull, isNull, or, sql } from 'drizzle-orm';
import { isId } from '@/lib/base/ids';
import { isSlug } from '@/lib/base/slug';
import { applications } from './schema/applications';
import { apps } from './schema/apps';
import { apiClients, users } from './schema/identity';
import { apiKeys, domains, grantTokens } from './schema/issuer';
import { workspaces } from './schema/workspaces';
import { inInstallation, type Transaction } from './transactions';

// The only reads that span workspaces. Each finds out which workspace a request is about.

function lookUp<T>(query: (transaction: Transaction) => Promise<T>): Promise<T> {
  return inInstallation(async (transaction) => {
    await transaction.execute(sql`select set_config('sheetwright.lookup', 'on', true)`);
    return query(transaction);
  });
}

export interface WorkspaceSummary {
  id: string;
  slug: string;
  name: string;
}

const workspaceSummary = { id: workspaces.id, slug: workspaces.slug, name: workspaces.name };

export async function lookUpWorkspace(slug: string): Promise<WorkspaceSummary | undefined> {
  if (!isSlug(slug)) return undefined;
  const [found] = await lookUp((transaction) =>
    transaction.select(workspaceSummary).from(workspaces).where(eq(workspaces.slug, slug)),
  );
  return found;
}

export async function lookUpWorkspaceById(id: string): Promise<WorkspaceSummary | undefined> {
  if (!isId(id)) return undefined;
  const [found] = await lookUp((transaction) =>
    transaction.select(workspaceSummary).from(workspaces).where(eq(workspaces.id, id)),
  );
  return found;
}

export async function lookUpApplicationsWorkspace(id: string): Promise<WorkspaceSummary | undefined> {
  if (!isId(id)) return undefined;
  const [found] = await lookUp((transaction) =>
    transaction
      .select(workspaceSummary)
      .from(applications)
      .innerJoin(workspaces, eq(workspaces.id, applications.workspaceId))
      .where(eq(applications.id, id)),
  );
  return found;
}

export async function lookUpDomainsWorkspace(host: string): Promise<WorkspaceSummary | undefined> {
  const [found] = await lookUp((transaction) =>
    transaction
      .select(workspaceSummary)
      .from(domains)
      .innerJoin(workspaces, eq(workspaces.id, domains.workspaceId))
      .where(and(eq(domains.host, host), isNotNull(domains.verifiedAt))),
  );
  return found;
}

/** For the operator's commands that concern every workspace. */
export async function lookUpWorkspaceIds(): Promise<string[]> {
  return (await lookUp((transaction) => transaction.select({ id: workspaces.id }).from(workspaces))).map(
    ({ id }) => id,
  );
}

export async function lookUpApiKey(keyHash: string): Promise<typeof apiKeys.$inferSelect | undefined> {
  return (
    await lookUp((transaction) => transaction.select().from(apiKeys).where(eq(apiKeys.keyHash, keyHash)))
  )[0];
}

export async function lookUpGrantToken(hash: string): Promise<typeof grantTokens.$inferSelect | undefined> {
  return (
    await lookUp((transaction) => transaction.select().from(grantTokens).where(eq(grantTokens.hash, hash)))
  )[0];
}

export interface Account {
  userId: string;
  passwordHash: string | null;
  passwordIsElsewhere: boolean;
  workspace: WorkspaceSummary;
}

/**
 * Oldest first (an import can backdate a user, but not their workspace), so that later sign-ups with someone's address cannot push their account past the limit. A
 * username counts only within a named workspace, and after an email address.
 */
export function lookUpAccounts(
  loginId: string,
  workspaceSlug: string | undefined,
  limit: number,
): Promise<Account[]> {
  return lookUp((transaction) =>
    transaction
      .select({
        userId: users.id,
        passwordHash: users.passwordHash,
        passwordIsElsewhere: users.passwordIsElsewhere,
        workspace: workspaceSummary,
      })
      .from(users)
      .innerJoin(workspaces, eq(workspaces.id, users.workspaceId))
      .where(
        and(
          or(
            eq(users.email, loginId),
            workspaceSlug ? eq(users.usernameKey, sql`lower(${loginId})`) : undefined,
          ),
          isNull(users.deactivatedAt),
          workspaceSlug ? eq(workspaces.slug, workspaceSlug) : undefined,
        ),
      )
      .orderBy(
        sql`${users.email} is distinct from ${loginId}`,
        sql`greatest(${users.createdAt}, ${workspaces.createdAt})`,
      )
      .limit(workspaceSlug ? 1 : limit),
  );
}

export async function lookUpApiClient(id: string): Promise<typeof apiClients.$inferSelect | undefined> {
  if (!isId(id)) return undefined;
  const [found] = await lookUp((transaction) =>
    transaction.select().from(apiClients).where(eq(apiClients.id, id)),
  );
  return found;
}

/** The workspace of an app whose API is open to everyone. */
export async function lookUpAnonymousApp(id: string): Promise<{ workspaceId: string } | undefined> {
  if (!isId(id)) return undefined;
  const [found] = await lookUp((transaction) =>
    transaction
      .select({ workspaceId: apps.workspaceId })
      .from(apps)
      .where(and(eq(apps.id, id), eq(apps.access, 'anonymous'))),
  );
  return found;
}
