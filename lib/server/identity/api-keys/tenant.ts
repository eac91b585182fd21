import { lookUpWorkspaceById, type WorkspaceSummary } from '@/db/lookups';
import type { Policy } from '@/lib/base/identity/policy';
import type { Actor } from '@/lib/server/access/actor';
import { readPolicy } from '@/lib/server/identity/settings/policy';
import { workspaceOf } from '@/lib/server/identity/sign-in/entrance';

export async function actorsWorkspace({ workspaceId }: Actor): Promise<WorkspaceSummary> {
  return workspaceOf({ workspace: await lookUpWorkspaceById(workspaceId) });
}

export async function readTenant(actor: Actor): Promise<WorkspaceSummary & { policy: Policy }> {
  return { policy: await readPolicy(actor), ...(await actorsWorkspace(actor)) };
}
