import type { Metadata } from 'next';
import Link from 'next/link';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { EmailField, NewPasswordField } from '@/components/account/account-fields';
import { FlowField, FlowForm } from '@/components/account/flow-form';
import { CenteredPage } from '@/components/site/centered-page';
import { say } from '@/lib/base/texts/bundles';
import { SIGN_UP_CLOSED } from '@/lib/server/identity/accounts/create-workspace';
import { currentSite } from '@/lib/server/identity/domains/current-site';
import { config } from '@/lib/server/platform/config';
import { signUpAction } from './actions';

export const metadata: Metadata = { title: 'Sign up' };

export default async function SignUpPage(): Promise<ReactNode> {
  if ((await currentSite()).workspace) notFound();
  const footer = (
    <>
      Already have one?{' '}
      <Link href="/login" className="link">
        Sign in
      </Link>
    </>
  );
  if (!config().isSignUpOpen)
    return (
      <CenteredPage title="Sign-up is closed" footer={footer}>
        <p>{SIGN_UP_CLOSED}</p>
      </CenteredPage>
    );
  return (
    <CenteredPage
      title="Create your workspace"
      description="It holds your apps and their records."
      footer={footer}
    >
      <FlowForm action={signUpAction} submit="Create workspace">
        <FlowField
          name="name"
          label="Workspace name"
          help="Your company or team. It appears in your apps' addresses."
          required
          autoComplete="organization"
        />
        <EmailField t={say} />
        <NewPasswordField t={say} minimumLength={8} />
      </FlowForm>
    </CenteredPage>
  );
}
