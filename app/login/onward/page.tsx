import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { openHostedPage, type QueryProps, titleFor } from '@/app/login/flow';
import { GoOn } from '@/components/account/go-on';
import { HostedPage } from '@/components/account/hosted-page';

export async function generateMetadata({ searchParams }: QueryProps): Promise<Metadata> {
  return titleFor(await searchParams, 'sign-in.onward');
}

export default async function OnwardPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const { entrance, brand } = await openHostedPage(await searchParams);
  return (
    <HostedPage brand={brand} title={brand.t('sign-in.onward')}>
      <GoOn to={entrance.journey.next ?? '/console'}>{brand.t('button.continue')}</GoOn>
    </HostedPage>
  );
}
