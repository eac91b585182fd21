'use server';

import { flow } from '@/app/login/flow';
import type { FlowState } from '@/components/account/flow-form';
import { currentMember } from '@/lib/server/identity/accounts/current-member';
import { answerConsent } from '@/lib/server/identity/oauth/consent';
import type { Whither } from '@/lib/server/identity/sign-in/entrance';
import { startAgain } from '@/lib/server/identity/sign-in/steps';

export async function consentAction(
  whither: Whither,
  allows: boolean,
  _: FlowState,
  form: FormData,
): Promise<FlowState> {
  return flow(whither, async ({ entrance: { workspace, application, journey } }) => {
    const member = await currentMember();
    if (!member || !application || member.workspace.id !== workspace?.id) throw startAgain();
    return {
      path: await answerConsent(
        member,
        application,
        journey.next ?? '',
        allows ? form.getAll('scope').map(String) : null,
      ),
    };
  });
}
