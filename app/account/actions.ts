'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { after } from 'next/server';
import type { PublicKeyCredentialCreationOptionsJSON, RegistrationResponseJSON } from 'simplewebauthn-server';
import { flow, type Setting } from '@/app/login/flow';
import type { FlowState } from '@/components/account/flow-form';
import type { Begun } from '@/components/account/passkey-button';
import { currentMember } from '@/lib/server/identity/accounts/current-member';
import {
  addSecondFactor,
  changeOwnPassword,
  readOwnAccount,
  removeOwnSecondFactor,
  removeOwnWayIn,
  renewRecoveryCodes,
  requestEmailChange,
  saveOwnProfile,
} from '@/lib/server/identity/accounts/own-account';
import { addPasskey, beginAddingPasskey } from '@/lib/server/identity/accounts/passkeys';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import { answerLink } from '@/lib/server/identity/federation/arrive';
import { currentVisit } from '@/lib/server/identity/logout/current-visit';
import { signOutOfAll } from '@/lib/server/identity/logout/sign-out';
import { requestVerification } from '@/lib/server/identity/mailed-links/request-link';
import type { Onward } from '@/lib/server/identity/sign-in/carry-on';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import type { WayIn } from '@/lib/server/identity/users/user-details';

async function asMember<State extends FlowState>(
  work: (member: Member, setting: Setting) => Promise<Onward | State>,
): Promise<State | FlowState> {
  const member = (await currentMember()) ?? redirect('/login?next=/account');
  return flow({ workspace: member.workspace.slug }, (setting) => work(member, setting));
}

/** For a change that the page then shows by itself. */
function change(work: (member: Member, setting: Setting) => Promise<void>): Promise<FlowState> {
  return asMember(async (member, setting) => {
    await work(member, setting);
    refresh();
    return { notice: setting.t('account.saved') };
  });
}

export async function saveProfileAction(_: FlowState, form: FormData): Promise<FlowState> {
  return change((member) => saveOwnProfile(member, Object.fromEntries(form)));
}

export async function changePasswordAction(_: FlowState, form: FormData): Promise<FlowState> {
  return change((member) => changeOwnPassword(member, Object.fromEntries(form)));
}

export async function changeEmailAction(_: FlowState, form: FormData): Promise<FlowState> {
  return asMember(async (member, { browser, t }) => {
    after(await requestEmailChange(member, Object.fromEntries(form), browser));
    return { notice: t('account.email-sent') };
  });
}

export async function verifyEmailAction(): Promise<FlowState> {
  return asMember(async (member, { browser, t }) => {
    await requestVerification(member.workspace, (await readOwnAccount(member)).user, browser, '/account');
    return { notice: t('link.sent', { email: member.email }) };
  });
}

export async function addSecondFactorAction(_: FlowState, form: FormData): Promise<FlowState> {
  return asMember(async (member, { t }) => ({
    recoveryCodes: await addSecondFactor(member, form.get('code')),
    notice: t('step.recovery-codes.description'),
  }));
}

export async function renewCodesAction(): Promise<FlowState> {
  return asMember(async (member, { t }) => ({
    recoveryCodes: await renewRecoveryCodes(member),
    notice: t('step.recovery-codes.description'),
  }));
}

export async function removeSecondFactorAction(): Promise<FlowState> {
  return change(removeOwnSecondFactor);
}

export async function removeWayAction(way: WayIn): Promise<FlowState> {
  return change((member) => removeOwnWayIn(member, way));
}

export async function beginAddingPasskeyAction(): Promise<Begun<PublicKeyCredentialCreationOptionsJSON>> {
  return asMember<Begun<PublicKeyCredentialCreationOptionsJSON>>(async (member, { browser }) => ({
    options: await beginAddingPasskey(member, browser),
  }));
}

export async function addPasskeyAction(answer: RegistrationResponseJSON): Promise<FlowState> {
  return change((member, { browser }) => addPasskey(member, answer, browser));
}

export async function answerLinkAction(agrees: boolean): Promise<FlowState> {
  return asMember((member, { browser }) => answerLink(member, agrees, browser));
}

export async function signOutAction(): Promise<FlowState> {
  return asMember(async ({ workspace }) => {
    const signInPath = pathTo('/login', { workspace: workspace.slug });
    return { path: await signOutOfAll(await currentVisit(), signInPath) };
  });
}
