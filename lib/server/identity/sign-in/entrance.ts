import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { lookUpApplicationsWorkspace, lookUpWorkspace, type WorkspaceSummary } from '@/db/lookups';
import { apps } from '@/db/schema/apps';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Application } from '@/lib/base/identity/application';
import { type Policy, policySchema } from '@/lib/base/identity/policy';
import { isSlug } from '@/lib/base/slug';
import { selectApplication, selectApplications } from '@/lib/server/identity/applications/find-application';
import { type Site, serves } from '@/lib/server/identity/domains/site';
import { selectPolicy } from '@/lib/server/identity/settings/policy';
import { localPath } from '@/lib/server/platform/http/local-path';

/** What a sign-in is for. */
export const journeySchema = z.object({ applicationId: z.string().optional(), next: z.string().optional() });

export type Journey = z.output<typeof journeySchema>;

/** The query that the hosted pages pass on to each other. */
export interface Whither {
  workspace?: string;
  application?: string;
  next?: string;
}

export interface Entrance {
  /** Undefined at the bare /login, and for a slug that no workspace has. */
  workspace: WorkspaceSummary | undefined;
  application: Application | undefined;
  policy: Policy;
  journey: Journey;
  whither: Whither;
}

const text = z.string().optional().catch(undefined);
const querySchema = z.object({ workspace: text, application: text, next: text }).catch({});

export function pathTo(page: string, query: object): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  return given.length > 0 ? `${page}?${new URLSearchParams(given)}` : page;
}

export const whitherOf = (workspace: string, { applicationId, next }: Journey): Whither => ({
  workspace,
  application: applicationId,
  next,
});

/** Reads a visitor's query. If it names no application, a hosted app that they are bound for is it. */
export async function entranceOf(query: unknown): Promise<Entrance> {
  const given = querySchema.parse(query);
  const slug = given.workspace?.toLowerCase();
  const next = localPath(given.next);
  const workspace = slug
    ? await lookUpWorkspace(slug)
    : await lookUpApplicationsWorkspace(given.application ?? '');
  if (!workspace) {
    const whither = { workspace: slug && isSlug(slug) ? slug : undefined, next };
    return { workspace, application: undefined, policy: policySchema.parse({}), journey: { next }, whither };
  }
  const [, boundWorkspace, boundApp = ''] = /^\/a\/([^/]+)\/([^/?]+)/.exec(next ?? '') ?? [];
  return inWorkspace(workspace.id, async (transaction) => {
    const application =
      (await selectApplication(transaction, given.application)) ??
      (boundWorkspace === workspace.slug
        ? (await selectApplications(transaction, eq(apps.slug, boundApp)))[0]
        : undefined);
    const journey = { applicationId: application?.id, next: next ?? application?.path ?? undefined };
    const policy = await selectPolicy(transaction);
    return { workspace, application, policy, journey, whither: whitherOf(workspace.slug, journey) };
  });
}

const noSuchWorkspace = (): Refusal => new Refusal('not-found', 'There is no such workspace.');

export function requireServed(site: Site | undefined, slug: string): void {
  if (!serves(site, slug)) throw noSuchWorkspace();
}

/** As `entranceOf`. A custom domain names its own workspace, and refuses a query that names another. */
export async function entranceAt(site: Site, query: unknown): Promise<Entrance> {
  if (!site.workspace) return entranceOf(query);
  const given = querySchema.parse(query);
  const named =
    given.workspace?.toLowerCase() || (await lookUpApplicationsWorkspace(given.application ?? ''))?.slug;
  if (named) requireServed(site, named);
  return entranceOf({ ...given, workspace: site.workspace.slug });
}

export function workspaceOf({ workspace }: Pick<Entrance, 'workspace'>): WorkspaceSummary {
  if (!workspace) throw noSuchWorkspace();
  return workspace;
}
