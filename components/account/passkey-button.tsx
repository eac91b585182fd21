'use client';

import { KeyRound } from 'lucide-react';
import { unstable_rethrow } from 'next/navigation';
import { type ReactNode, useState, useTransition } from 'react';
import {
  type AuthenticationResponseJSON,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
  type RegistrationResponseJSON,
  startAuthentication,
  startRegistration,
} from 'simplewebauthn-browser';
import { Button, type ButtonLook } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import type { FlowState } from './flow-form';

export type Begun<Options> = FlowState & { options?: Options };

interface Ceremony<Options, Answer> {
  label: string;
  /** For when the device refuses, or its owner cancels. */
  failed: string;
  begin: () => Promise<Begun<Options>>;
  finish: (answer: Answer) => Promise<FlowState>;
}

function CeremonyButton<Options, Answer>({
  label,
  failed,
  begin,
  ask,
  finish,
  size,
}: Ceremony<Options, Answer> &
  ButtonLook & { ask: (request: { optionsJSON: Options }) => Promise<Answer> }): ReactNode {
  const [message, setMessage] = useState<string>();
  const [busy, startTransition] = useTransition();
  async function run(): Promise<void> {
    try {
      const { options, message: refusal } = await begin();
      setMessage(options ? (await finish(await ask({ optionsJSON: options }))).message : refusal);
    } catch (error) {
      unstable_rethrow(error);
      setMessage(failed);
    }
  }
  return (
    <>
      <Button
        size={size}
        busy={busy}
        className={size === 'large' ? undefined : 'self-start'}
        onClick={() => startTransition(run)}
      >
        {!busy && <KeyRound aria-hidden />}
        {label}
      </Button>
      {message && !busy && <Notice tone="danger">{message}</Notice>}
    </>
  );
}

export function PasskeySignIn(
  props: Ceremony<PublicKeyCredentialRequestOptionsJSON, AuthenticationResponseJSON>,
): ReactNode {
  return <CeremonyButton {...props} size="large" ask={startAuthentication} />;
}

export function AddPasskey(
  props: Ceremony<PublicKeyCredentialCreationOptionsJSON, RegistrationResponseJSON>,
): ReactNode {
  return <CeremonyButton {...props} ask={startRegistration} />;
}
