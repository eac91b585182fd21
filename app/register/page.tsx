import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { registerAction } from '@/app/login/actions';
import { BackLink } from '@/app/login/back-link';
import { openHostedPage, type QueryProps, titleFor } from '@/app/login/flow';
import { EmailField, NewPasswordField, RegistrationFields } from '@/components/account/account-fields';
import { FlowForm } from '@/components/account/flow-form';
import { HostedPage } from '@/components/account/hosted-page';

export async function generateMetadata({ searchParams }: QueryProps): Promise<Metadata> {
  return titleFor(await searchParams, 'register.title');
}

export default async function RegisterPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const { entrance, brand } = await openHostedPage(await searchParams);
  const { t } = brand;
  const { application, whither, policy } = entrance;
  const page = { brand, title: t('register.title'), footer: <BackLink t={t} whither={whither} /> };
  if (!application?.settings.selfRegistration.enabled)
    return <HostedPage {...page} description={t('problem.registration-closed')} />;
  return (
    <HostedPage {...page} description={t('sign-in.to', { application: application.name })}>
      <FlowForm action={registerAction.bind(null, whither)} submit={t('register.submit')} afterwards={null}>
        <EmailField t={t} />
        <NewPasswordField t={t} minimumLength={policy.minimumLength} />
        <RegistrationFields t={t} asked={application.settings.selfRegistration} />
      </FlowForm>
    </HostedPage>
  );
}
