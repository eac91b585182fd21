import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { openHostedPage, type QueryProps, titleFor } from '@/app/login/flow';
import { FlowField, FlowForm } from '@/components/account/flow-form';
import { HostedPage } from '@/components/account/hosted-page';
import { currentMember } from '@/lib/server/identity/accounts/current-member';
import { customScopesIn, describeScope } from '@/lib/server/identity/oauth/consent';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import { consentAction } from './actions';

export async function generateMetadata({ searchParams }: QueryProps): Promise<Metadata> {
  return titleFor(await searchParams, 'sign-in.title');
}

export default async function ConsentPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const { entrance, brand } = await openHostedPage(await searchParams);
  const { t } = brand;
  const { workspace, application, journey, whither } = entrance;
  const member = await currentMember();
  if (!member || !application || member.workspace.id !== workspace?.id) redirect(pathTo('/login', whither));
  const scopes = customScopesIn(application, new URLSearchParams(journey.next?.split('?')[1]));
  return (
    <HostedPage
      brand={brand}
      title={t('consent.title', { application: application.name })}
      description={t('step.register.description', { email: member.email })}
    >
      <div className="flex flex-col gap-1">
        <FlowForm action={consentAction.bind(null, whither, true)} submit={t('consent.allow')}>
          {scopes.map((scope) => {
            const { message, detail } = describeScope(t, scope, application.id, workspace.id);
            return (
              <FlowField
                key={scope.id}
                type="checkbox"
                name="scope"
                value={scope.name}
                label={message}
                help={detail || undefined}
                defaultChecked
                disabled={scope.required}
              />
            );
          })}
        </FlowForm>
        <FlowForm
          action={consentAction.bind(null, whither, false)}
          submit={t('consent.deny')}
          variant="secondary"
        />
      </div>
    </HostedPage>
  );
}
