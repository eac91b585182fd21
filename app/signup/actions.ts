'use server';

import { notFound } from 'next/navigation';
import { flow } from '@/app/login/flow';
import type { FlowState } from '@/components/account/flow-form';
import { signUp } from '@/lib/server/identity/accounts/create-workspace';
import { currentSite } from '@/lib/server/identity/domains/current-site';
import { carryOn } from '@/lib/server/identity/sign-in/carry-on';
import { entranceOf, workspaceOf } from '@/lib/server/identity/sign-in/entrance';

export async function signUpAction(_: FlowState, form: FormData): Promise<FlowState> {
  if ((await currentSite()).workspace) notFound();
  return flow({}, async ({ browser }) => {
    const { slug, admin } = await signUp(Object.fromEntries(form), browser.address);
    const proof = { workspaceId: admin.workspaceId, userId: admin.id, method: 'PASSWORD' } as const;
    return carryOn(workspaceOf(await entranceOf({ workspace: slug })), { proof }, browser);
  });
}
