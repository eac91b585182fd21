import type { AppSummary } from '@/lib/base/app-summary';
import { pageOf } from '@/lib/base/paging';
import type { Actor } from '@/lib/server/access/actor';
import { listApps } from './list-apps';

export interface ListedApp
  extends Pick<AppSummary, 'id' | 'name' | 'access' | 'publishedVersion' | 'workbookName'> {
  createdAt: string;
}

/** Oldest first. */
export async function pageApps(
  actor: Actor,
  query: unknown = {},
): Promise<{ apps: ListedApp[]; nextCursor: string | null }> {
  const [page, nextCursor] = pageOf(
    await listApps(actor),
    query,
    ({ createdAt, id }) => `${createdAt.getTime()}.${id}`,
  );
  const apps = page.map(({ id, name, access, publishedVersion, workbookName, createdAt }) => ({
    id,
    name,
    access,
    publishedVersion,
    workbookName,
    createdAt: createdAt.toISOString(),
  }));
  return { apps, nextCursor };
}
