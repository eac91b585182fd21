import { headers } from 'next/headers';
import { lookUpWorkspace, type WorkspaceSummary } from '@/db/lookups';
import { Refusal } from '@/lib/base/errors';
import type { Actor } from '@/lib/server/access/actor';
import { currentSite } from '@/lib/server/identity/domains/current-site';
import { serves } from '@/lib/server/identity/domains/site';
import { chargeBodyTo } from '@/lib/server/platform/http/body-room';
import { clientAddress } from '@/lib/server/platform/http/client-address';
import { currentMember } from './current-member';

export interface Visitor {
  actor: Actor;
  workspace: WorkspaceSummary;
}

/** Who is using a hosted form of this workspace. A member of another workspace is anonymous here. */
export async function formVisitor(workspaceSlug: string): Promise<Visitor> {
  const member = await currentMember();
  if (member?.workspace.slug === workspaceSlug) {
    chargeBodyTo(member.workspace.id);
    return member;
  }
  const workspace = serves(await currentSite(), workspaceSlug) && (await lookUpWorkspace(workspaceSlug));
  if (!workspace) throw new Refusal('not-found', 'There is no such app.');
  const address = clientAddress(await headers());
  return {
    actor: { kind: 'anonymous', workspaceId: workspace.id, address, isForeigner: Boolean(member) },
    workspace,
  };
}
