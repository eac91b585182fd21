import type { ReactNode } from 'react';
import { EmailField } from '@/components/account/account-fields';
import { FlowForm } from '@/components/account/flow-form';
import { HostedPage } from '@/components/account/hosted-page';
import { requestLinkAction } from './actions';
import { BackLink } from './back-link';
import { openHostedPage, type QueryProps } from './flow';

export async function mailPage({ searchParams }: QueryProps, kind: 'reset' | 'magic'): Promise<ReactNode> {
  const query = await searchParams;
  const { entrance, brand } = await openHostedPage(query);
  const { t } = brand;
  return (
    <HostedPage
      brand={brand}
      title={t(`${kind}.title`)}
      description={t(`${kind}.description`)}
      footer={<BackLink t={t} whither={entrance.whither} />}
    >
      <FlowForm
        action={requestLinkAction.bind(null, entrance.whither, kind === 'magic')}
        submit={t('link.send')}
        afterwards={null}
      >
        <EmailField t={t} value={query.login_hint?.toString()} />
      </FlowForm>
    </HostedPage>
  );
}
