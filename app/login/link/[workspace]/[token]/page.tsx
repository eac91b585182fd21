import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { followLinkAction } from '@/app/login/actions';
import { BackLink } from '@/app/login/back-link';
import { openHostedPage, titleFor } from '@/app/login/flow';
import { NewPasswordField } from '@/components/account/account-fields';
import { FlowField, FlowForm } from '@/components/account/flow-form';
import { HostedPage } from '@/components/account/hosted-page';
import { readLink, spentLink } from '@/lib/server/identity/mailed-links/open-link';
import { knownBrowser } from '@/lib/server/identity/sign-in/browser';
import { toOutcome } from '@/lib/server/platform/to-refusal';

interface Props {
  params: Promise<{ workspace: string; token: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return titleFor({ workspace: (await params).workspace }, 'sign-in.title');
}

export default async function LinkPage({ params }: Props): Promise<ReactNode> {
  const { workspace, token } = await params;
  const { entrance, brand } = await openHostedPage({ workspace });
  const { t } = brand;
  const link = await toOutcome(async () => {
    if (!entrance.workspace) throw spentLink();
    return readLink(entrance.workspace.id, token, await knownBrowser());
  });
  if (!link.ok) {
    const { code, message } = link.refusal;
    const title = t(code === 'forbidden' ? 'link.other-browser' : 'link.spent');
    return (
      <HostedPage
        brand={brand}
        title={title}
        description={t.sentence(message)}
        footer={<BackLink t={t} whither={entrance.whither} />}
      />
    );
  }
  const { kind, email, needsPassword } = link.value;
  const title = t(
    kind === 'reset' ? 'link.choose-password' : kind === 'magic' ? 'sign-in.title' : 'link.confirm-address',
  );
  return (
    <HostedPage brand={brand} title={title} description={email}>
      <FlowForm action={followLinkAction.bind(null, workspace, token)} submit={t('button.continue')}>
        {kind === 'reset' && (
          <NewPasswordField
            t={t}
            label={t('label.new-password')}
            minimumLength={entrance.policy.minimumLength}
          />
        )}
        {needsPassword && (
          <FlowField
            name="password"
            label={t('label.password')}
            help={t('link.chosen-password')}
            type="password"
            required
            autoComplete="current-password"
          />
        )}
      </FlowForm>
    </HostedPage>
  );
}
