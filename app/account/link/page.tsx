import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { memberQuery, openAccountPage } from '@/app/account/account-page';
import { answerLinkAction } from '@/app/account/actions';
import { titleFor } from '@/app/login/flow';
import { FlowForm } from '@/components/account/flow-form';
import { HostedPage } from '@/components/account/hosted-page';
import { readHeldIdentity } from '@/lib/server/identity/federation/arrive';
import { knownBrowser } from '@/lib/server/identity/sign-in/browser';
import { toOutcome } from '@/lib/server/platform/to-refusal';

export async function generateMetadata(): Promise<Metadata> {
  return titleFor(await memberQuery(), 'account.links');
}

export default async function ConfirmLinkPage(): Promise<ReactNode> {
  const { member, brand } = await openAccountPage('/account/link');
  const { t } = brand;
  const held = await toOutcome(async () => readHeldIdentity(member, await knownBrowser()));
  if (!held.ok || !held.value) redirect('/account');
  const values = { ...held.value, email: member.email };
  return (
    <HostedPage
      brand={brand}
      title={t('account.link', values)}
      description={t('account.link-question', values)}
    >
      <div className="flex flex-col gap-1">
        <FlowForm action={answerLinkAction.bind(null, true)} submit={t('account.link-yes')} />
        <FlowForm
          action={answerLinkAction.bind(null, false)}
          submit={t('account.link-no')}
          variant="secondary"
        />
      </div>
    </HostedPage>
  );
}
