import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { type QueryProps, titleFor } from '@/app/login/flow';
import { mailPage } from '@/app/login/mail-page';

export async function generateMetadata({ searchParams }: QueryProps): Promise<Metadata> {
  return titleFor(await searchParams, 'reset.title');
}

export default function ForgotPage(props: QueryProps): Promise<ReactNode> {
  return mailPage(props, 'reset');
}
