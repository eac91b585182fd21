import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { type QueryProps, titleFor } from '@/app/login/flow';
import { FlowForm } from '@/components/account/flow-form';
import { BrandFrame } from '@/components/account/hosted-page';
import { buttonClass } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { readOwnAccount } from '@/lib/server/identity/accounts/own-account';
import { isRecent } from '@/lib/server/identity/accounts/trusted-session';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import { memberQuery, openAccountPage } from './account-page';
import { signOutAction } from './actions';
import { EmailCard, PasswordCard, ProfileCard } from './profile-cards';
import { AccessCard, LinksCard, PasskeysCard, SecondFactorCard, SessionsCard } from './way-cards';

export async function generateMetadata(): Promise<Metadata> {
  return titleFor(await memberQuery(), 'form.account');
}

export default async function AccountPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const page = await openAccountPage('/account', await searchParams);
  const { member, brand } = page;
  const { t } = brand;
  const view = { ...page, t, details: await readOwnAccount(member) };
  return (
    <BrandFrame brand={brand} wide>
      <div className="flex w-full flex-col gap-5">
        <PageHeading
          title={t('form.account')}
          description={<span className="wrap-anywhere">{member.email}</span>}
        >
          <a href="/console" className={buttonClass()}>
            {t('account.apps')}
          </a>
          <FlowForm action={signOutAction} submit={t('account.sign-out')} variant="secondary" size="medium" />
        </PageHeading>
        {!isRecent(member) && (
          <Notice>
            {t('account.not-recent')}{' '}
            <a
              href={pathTo('/login', {
                workspace: member.workspace.slug,
                next: '/account',
                login_hint: member.email,
              })}
            >
              {t('account.sign-in-again')}
            </a>
          </Notice>
        )}
        <ProfileCard {...view} />
        <EmailCard {...view} />
        <PasswordCard {...view} />
        <SecondFactorCard {...view} />
        <PasskeysCard {...view} />
        <LinksCard {...view} />
        <SessionsCard {...view} />
        <AccessCard {...view} />
      </div>
    </BrandFrame>
  );
}
