import { ArrowUpRight } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { publishAppAction } from '@/app/console/actions';
import { type AppPageProps, appOfPage, recordsAppOfPage, signedInMember } from '@/app/console/page-guards';
import { DesignLink } from '@/components/console/apps/design-link';
import { PublishButton } from '@/components/console/apps/publish-button';
import { StatusBadge } from '@/components/console/apps/status-badge';
import { Badge } from '@/components/ui/badge';
import { buttonClass } from '@/components/ui/button';
import { PageHeading } from '@/components/ui/page-heading';
import { TabLinks } from '@/components/ui/tab-links';
import { may } from '@/lib/server/access/permissions';
import { hostedPath } from '@/lib/server/apps/find-app';
import { config } from '@/lib/server/platform/config';
import { UserFrame } from './user-frame';

const tabs = {
  '': 'Preview',
  '/check': 'Check',
  '/records': 'Records',
  '/deliveries': 'Deliveries',
  '/replay': 'Replay',
  '/workbook': 'Workbook',
  '/versions': 'Versions',
  '/api': 'API',
  '/settings': 'Settings',
};

export async function generateMetadata({ params }: AppPageProps): Promise<Metadata> {
  return { title: (await recordsAppOfPage((await params).id)).name };
}

export default async function AppLayout({
  params,
  children,
}: AppPageProps & { children: ReactNode }): Promise<ReactNode> {
  const { id } = await params;
  if (!may((await signedInMember()).actor, 'read:apps')) return <UserFrame id={id}>{children}</UserFrame>;
  const { app, draft, workbookName, versions, hasRecords, hasUnpublishedChanges } = await appOfPage(id);
  const status = (
    <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1">
      <StatusBadge app={app} />
      {versions.length > 0 && hasUnpublishedChanges && <Badge tone="warning">Unpublished changes</Badge>}
      <span className="truncate">{workbookName}</span>
    </div>
  );
  return (
    <>
      <div className="flex flex-col gap-3 border-line border-b">
        <PageHeading title={app.name} description={status}>
          {app.publishedVersion !== null && (
            <a href={hostedPath(app)} className={buttonClass()}>
              Open app
              <ArrowUpRight aria-hidden />
            </a>
          )}
          <DesignLink appId={app.id}>Design</DesignLink>
          <PublishButton
            url={config().url + hostedPath(app)}
            access={app.access}
            settingsHref={`/console/apps/${app.id}/settings`}
            mismatched={draft.checkReport.mismatched}
            hasChanges={hasUnpublishedChanges}
            replayHref={hasRecords ? `/console/apps/${app.id}/replay` : undefined}
            publish={publishAppAction.bind(null, app.id)}
          />
        </PageHeading>
        <TabLinks
          label="App"
          tabs={Object.entries(tabs).map(([path, label]) => ({
            href: `/console/apps/${app.id}${path}`,
            label,
          }))}
        />
      </div>
      {children}
    </>
  );
}
