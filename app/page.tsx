import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Landing } from '@/components/site/landing';
import { currentMember } from '@/lib/server/identity/accounts/current-member';
import { currentSite } from '@/lib/server/identity/domains/current-site';
import { config } from '@/lib/server/platform/config';

export default async function LandingPage(): Promise<ReactNode> {
  const isSignedIn = Boolean(await currentMember());
  if ((await currentSite()).workspace) redirect(isSignedIn ? '/console' : '/login');
  return <Landing isSignedIn={isSignedIn} isSignUpOpen={config().isSignUpOpen} />;
}
