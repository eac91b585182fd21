import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { sendVerificationAction, stepAction } from '@/app/login/actions';
import { BackLink } from '@/app/login/back-link';
import { openHostedPage, type QueryProps, titleFor } from '@/app/login/flow';
import {
  CodeField,
  NewPasswordField,
  RegistrationFields,
  TotpFields,
} from '@/components/account/account-fields';
import { FlowForm } from '@/components/account/flow-form';
import { HostedPage } from '@/components/account/hosted-page';
import { RecoveryCodes } from '@/components/account/recovery-codes';
import type { HostedTexts } from '@/lib/base/texts/bundles';
import { totpPicture } from '@/lib/server/identity/accounts/second-factor';
import { knownBrowser } from '@/lib/server/identity/sign-in/browser';
import { type Entrance, whitherOf, workspaceOf } from '@/lib/server/identity/sign-in/entrance';
import { readWaiting, type Waiting } from '@/lib/server/identity/sign-in/steps';

export async function generateMetadata({ searchParams }: QueryProps): Promise<Metadata> {
  return titleFor(await searchParams, 'sign-in.title');
}

/** Nothing for a stop. */
function fieldsFor(
  { step, user, application, totpSecret = '', recoveryCodes = [] }: Waiting,
  entrance: Entrance,
  t: HostedTexts,
): ReactNode {
  if (step === 'second-factor') return <CodeField t={t} help={t('step.second-factor.help')} />;
  if (step === 'enrol')
    return (
      <TotpFields
        t={t}
        secret={totpSecret}
        picture={totpPicture(totpSecret, workspaceOf(entrance).name, user.loginId)}
      />
    );
  if (step === 'recovery-codes') return <RecoveryCodes codes={recoveryCodes} />;
  if (step === 'change-password')
    return (
      <NewPasswordField t={t} label={t('label.new-password')} minimumLength={entrance.policy.minimumLength} />
    );
  return (
    step === 'register' &&
    application && (
      <RegistrationFields t={t} asked={application.settings.selfRegistration} known={user.profile} />
    )
  );
}

export default async function ContinuePage({ searchParams }: QueryProps): Promise<ReactNode> {
  const { entrance, brand } = await openHostedPage(await searchParams);
  const { t } = brand;
  const { workspace } = entrance;
  const waiting = workspace && (await readWaiting(workspace.id, await knownBrowser()));
  if (!workspace || !waiting) {
    return (
      <HostedPage
        brand={brand}
        title={t('sign-in.title')}
        description={t('problem.start-again')}
        footer={<BackLink t={t} whither={entrance.whither} />}
      />
    );
  }
  const { step, user, application, proof, next } = waiting;
  const values = { email: user.loginId, application: application?.name ?? '' };
  const isBreached = step === 'change-password' && user.passwordChangeReason === 'Breached';
  const fields = fieldsFor(waiting, entrance, t);
  return (
    <HostedPage
      brand={brand}
      title={t(`step.${step}.title`, values)}
      description={t(isBreached ? 'step.change-password.breached' : `step.${step}.description`, values)}
      footer={
        <BackLink t={t} whither={whitherOf(workspace.slug, { applicationId: proof.applicationId, next })} />
      }
    >
      {step === 'verify-email' && (
        <FlowForm
          action={sendVerificationAction.bind(null, workspace.slug)}
          submit={t('link.send')}
          afterwards={null}
        />
      )}
      {fields && (
        <FlowForm key={step} action={stepAction.bind(null, workspace.slug)} submit={t('button.continue')}>
          {fields}
        </FlowForm>
      )}
    </HostedPage>
  );
}
