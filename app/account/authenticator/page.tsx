import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { memberQuery, openAccountPage } from '@/app/account/account-page';
import { addSecondFactorAction } from '@/app/account/actions';
import { titleFor } from '@/app/login/flow';
import { TotpFields } from '@/components/account/account-fields';
import { FlowForm } from '@/components/account/flow-form';
import { HostedPage } from '@/components/account/hosted-page';
import { offerTotpSecret } from '@/lib/server/identity/accounts/own-account';
import { totpPicture } from '@/lib/server/identity/accounts/second-factor';
import { toOutcome } from '@/lib/server/platform/to-refusal';

export async function generateMetadata(): Promise<Metadata> {
  return titleFor(await memberQuery(), 'step.enrol.title');
}

export default async function AuthenticatorPage(): Promise<ReactNode> {
  const { member, brand } = await openAccountPage('/account/authenticator');
  const { t } = brand;
  const secret = await toOutcome(() => offerTotpSecret(member));
  const footer = (
    <a href="/account" className="link">
      {t('account.back')}
    </a>
  );
  const page = { brand, footer, title: t('step.enrol.title') };
  if (!secret.ok) return <HostedPage {...page} description={t.sentence(secret.refusal.message)} />;
  return (
    <HostedPage {...page} description={t('step.enrol.description')}>
      <FlowForm action={addSecondFactorAction} submit={t('button.continue')} afterwards={null}>
        <TotpFields
          t={t}
          secret={secret.value}
          picture={totpPicture(secret.value, member.workspace.name, member.email)}
        />
      </FlowForm>
    </HostedPage>
  );
}
