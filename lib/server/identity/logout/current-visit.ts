import { headers } from 'next/headers';
import { currentMember } from '@/lib/server/identity/accounts/current-member';
import { signOut } from '@/lib/server/identity/accounts/next-auth';
import { siteOf } from '@/lib/server/identity/domains/site';
import { currentBrowser } from '@/lib/server/identity/sign-in/browser';
import type { Visit } from './visit';

/** Not for a post from another site, which brings no cookies and must not replace the browser's. */
export async function currentVisit(): Promise<Visit> {
  return {
    site: await siteOf(await headers()),
    browser: await currentBrowser(),
    member: await currentMember(),
    async signOut() {
      await signOut({ redirect: false, redirectTo: '/login' });
    },
  };
}
