import type { Metadata } from 'next';
import { forbidden } from 'next/navigation';
import type { ReactNode } from 'react';
import { signedInMember } from '@/app/console/page-guards';
import { buttonClass } from '@/components/ui/button';
import { PageHeading } from '@/components/ui/page-heading';
import { TabLinks } from '@/components/ui/tab-links';
import { may } from '@/lib/server/access/permissions';

export const metadata: Metadata = { title: 'Identity' };

const tabs = {
  '': 'Applications',
  '/providers': 'Providers',
  '/lambdas': 'Lambdas',
  '/rules': 'Rules',
  '/look': 'Look and languages',
  '/migration': 'Migration',
  '/api-keys': 'API keys',
  '/domains': 'Domains and keys',
  '/events': 'Event log',
};

export default async function IdentityLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { actor, workspace } = await signedInMember();
  if (!may(actor, 'manage:identity')) forbidden();
  return (
    <>
      <div className="flex flex-col gap-3 border-line border-b">
        <PageHeading title="Identity" description="How people sign in, and to what. A change counts at once.">
          <a href={`/login?workspace=${workspace.slug}`} className={buttonClass()}>
            See the sign-in page
          </a>
        </PageHeading>
        <TabLinks
          label="Identity"
          tabs={Object.entries(tabs).map(([path, label]) => ({ href: `/console/identity${path}`, label }))}
        />
      </div>
      {children}
    </>
  );
}
