import { redirect } from 'next/navigation';
import { openHostedPage } from '@/app/login/flow';
import { currentMember } from '@/lib/server/identity/accounts/current-member';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import type { Brand } from '@/lib/server/identity/settings/brand';
import { type Entrance, entranceOf, pathTo } from '@/lib/server/identity/sign-in/entrance';

export interface AccountPage {
  member: Member;
  entrance: Entrance;
  brand: Brand;
}

/** FusionAuth's SDKs name the application as `client_id`, which tells a stranger where to sign in. */
export async function openAccountPage(
  next: string,
  query: Record<string, unknown> = {},
): Promise<AccountPage> {
  const member = await currentMember();
  const { workspace } = await entranceOf({ workspace: query.workspace, application: query.client_id });
  if (!member || (workspace && workspace.id !== member.workspace.id))
    redirect(pathTo('/login', { workspace: workspace?.slug, next }));
  return { member, ...(await openHostedPage({ workspace: member.workspace.slug })) };
}

export const memberQuery = async (): Promise<{ workspace?: string }> => ({
  workspace: (await currentMember())?.workspace.slug,
});
