import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { orNotFound, signedInMember } from '@/app/console/page-guards';
import { UsageList } from '@/components/console/usage/usage-list';
import { PageHeading } from '@/components/ui/page-heading';
import { readWorkspaceUsage } from '@/lib/server/access/workspace-usage';

export const metadata: Metadata = { title: 'Usage' };

export default async function UsagePage(): Promise<ReactNode> {
  const { actor } = await signedInMember();
  const usage = await orNotFound(readWorkspaceUsage(actor));
  return (
    <>
      <PageHeading
        title="Usage"
        description="At a quota, nothing more of that kind is added. You can always read, export and delete here."
      />
      <UsageList usage={usage} />
    </>
  );
}
