import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { openHostedPage, titleFor } from '@/app/login/flow';
import { EmailField, NewPasswordField } from '@/components/account/account-fields';
import { FlowForm } from '@/components/account/flow-form';
import { HostedPage } from '@/components/account/hosted-page';
import { readInvitation } from '@/lib/server/identity/people/accept-invitation';
import { toOutcome } from '@/lib/server/platform/to-refusal';
import { joinAction } from './actions';

interface Props {
  params: Promise<{ workspace: string; token: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return titleFor({ workspace: (await params).workspace }, 'join.submit');
}

export default async function JoinPage({ params }: Props): Promise<ReactNode> {
  const { workspace, token } = await params;
  const { entrance, brand } = await openHostedPage({ workspace });
  const { t } = brand;
  const invitation = await toOutcome(() => readInvitation(workspace, token));
  if (!invitation.ok)
    return (
      <HostedPage
        brand={brand}
        title={t('link.spent')}
        description={t.sentence(invitation.refusal.message)}
      />
    );
  return (
    <HostedPage
      brand={brand}
      title={t('join.title', { workspace: invitation.value.workspace.name })}
      description={t('join.description')}
    >
      <FlowForm action={joinAction.bind(null, workspace, token)} submit={t('join.submit')}>
        <EmailField t={t} value={invitation.value.email} readOnly />
        <NewPasswordField t={t} minimumLength={entrance.policy.minimumLength} />
      </FlowForm>
    </HostedPage>
  );
}
