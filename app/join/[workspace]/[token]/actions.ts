'use server';

import { flow } from '@/app/login/flow';
import type { FlowState } from '@/components/account/flow-form';
import { acceptInvitation } from '@/lib/server/identity/people/accept-invitation';
import { carryOn } from '@/lib/server/identity/sign-in/carry-on';

export async function joinAction(
  slug: string,
  token: string,
  _: FlowState,
  form: FormData,
): Promise<FlowState> {
  return flow({ workspace: slug }, async ({ browser }) => {
    const { workspace, userId } = await acceptInvitation(slug, token, { password: form.get('password') });
    return carryOn(workspace, { proof: { workspaceId: workspace.id, userId, method: 'PASSWORD' } }, browser);
  });
}
