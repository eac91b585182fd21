'use server';

import { after } from 'next/server';
import type {
  AuthenticationResponseJSON,
  PublicKeyCredentialRequestOptionsJSON,
} from 'simplewebauthn-server';
import type { FlowState } from '@/components/account/flow-form';
import type { Begun } from '@/components/account/passkey-button';
import { beginPasskeySignIn, signInWithPasskey } from '@/lib/server/identity/accounts/passkeys';
import { followLink } from '@/lib/server/identity/mailed-links/open-link';
import {
  requestLink,
  requestRegistration,
  requestVerification,
} from '@/lib/server/identity/mailed-links/request-link';
import { type Whither, workspaceOf } from '@/lib/server/identity/sign-in/entrance';
import { readWaiting, startAgain, takeStep } from '@/lib/server/identity/sign-in/steps';
import { routeAddress, signInWithPassword } from '@/lib/server/identity/sign-in/with-password';
import { flow } from './flow';

export async function signInAction(whither: Whither, _: FlowState, form: FormData): Promise<FlowState> {
  const workspace = String(form.get('workspace') ?? '') || whither.workspace;
  return flow({ ...whither, workspace }, async ({ entrance, browser, t }) => {
    const result = await signInWithPassword(entrance, Object.fromEntries(form), browser);
    return 'choices' in result
      ? { choices: { legend: t('sign-in.choose-workspace'), workspaces: result.choices } }
      : result;
  });
}

export async function routeAction(whither: Whither, _: FlowState, form: FormData): Promise<FlowState> {
  return flow(whither, ({ entrance }) => routeAddress(entrance, Object.fromEntries(form)));
}

export async function beginPasskeyAction(
  whither: Whither,
): Promise<Begun<PublicKeyCredentialRequestOptionsJSON>> {
  return flow<Begun<PublicKeyCredentialRequestOptionsJSON>>(whither, async ({ browser }) => ({
    options: await beginPasskeySignIn(browser),
  }));
}

export async function passkeyAction(
  whither: Whither,
  answer: AuthenticationResponseJSON,
): Promise<FlowState> {
  return flow(whither, ({ entrance, browser }) => signInWithPasskey(entrance, answer, browser));
}

export async function requestLinkAction(
  whither: Whither,
  isMagic: boolean,
  _: FlowState,
  form: FormData,
): Promise<FlowState> {
  return flow(whither, async ({ entrance, browser, t }) => {
    after(await requestLink(isMagic ? 'magic' : 'reset', entrance, Object.fromEntries(form), browser));
    return { notice: t('link.sent-if-known') };
  });
}

export async function registerAction(whither: Whither, _: FlowState, form: FormData): Promise<FlowState> {
  return flow(whither, async ({ entrance, browser, t }) => {
    after(await requestRegistration(entrance, Object.fromEntries(form), browser));
    return { notice: t('link.sent', { email: String(form.get('email')) }) };
  });
}

export async function followLinkAction(
  workspace: string,
  token: string,
  _: FlowState,
  form: FormData,
): Promise<FlowState> {
  return flow({ workspace }, ({ entrance, browser }) =>
    followLink(workspaceOf(entrance), token, form.get('password'), browser),
  );
}

export async function stepAction(workspace: string, _: FlowState, form: FormData): Promise<FlowState> {
  return flow({ workspace }, ({ entrance, browser }) =>
    takeStep(workspaceOf(entrance), Object.fromEntries(form), browser),
  );
}

export async function sendVerificationAction(workspace: string): Promise<FlowState> {
  return flow({ workspace }, async ({ entrance, browser, t }) => {
    const waiting = await readWaiting(workspaceOf(entrance).id, browser);
    if (waiting?.step !== 'verify-email') throw startAgain();
    await requestVerification(workspaceOf(entrance), waiting.user, browser, waiting.next);
    return { notice: t('link.sent', { email: waiting.user.loginId }) };
  });
}
