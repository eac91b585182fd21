import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { previewPressAction, publishAppAction } from '@/app/console/actions';
import { type AppPageProps, appOfPage, signedInMember } from '@/app/console/page-guards';
import { RecordSetupProvider } from '@/components/controls/inspector/record-setup';
import { Designer } from '@/components/designer/designer';
import { hostedPath } from '@/lib/server/apps/find-app';
import { viewForm } from '@/lib/server/pipeline/view-form';
import { config } from '@/lib/server/platform/config';
import { toOutcome } from '@/lib/server/platform/to-refusal';
import { readRecordSetup } from '@/lib/server/records/read-record-setup';

export async function generateMetadata({ params }: AppPageProps): Promise<Metadata> {
  return { title: `Design ${(await appOfPage((await params).id)).app.name}` };
}

export default async function DesignPage({ params }: AppPageProps): Promise<ReactNode> {
  const { app, draft, hasRecords, hasUnpublishedChanges } = await appOfPage((await params).id);
  const { actor, workspace } = await signedInMember();
  const request = { inputs: {}, withConstants: true, forDesigner: true };
  const first = await toOutcome(() => viewForm({ actor, channel: 'preview', app: { id: app.id } }, request));
  const { definition, facts, revision, workbookId } = draft;
  return (
    <RecordSetupProvider setup={await readRecordSetup(actor, app.id)}>
      <Designer
        key={app.id}
        appId={app.id}
        title={app.name}
        owner={workspace.name}
        draft={{ definition, facts, revision, workbookId }}
        first={first}
        press={previewPressAction.bind(null, app.id)}
        publishing={{
          url: config().url + hostedPath(app),
          access: app.access,
          settingsHref: `/console/apps/${app.id}/settings`,
          mismatched: draft.checkReport.mismatched,
          hasChanges: hasUnpublishedChanges,
          replayHref: hasRecords ? `/console/apps/${app.id}/replay` : undefined,
          publish: publishAppAction.bind(null, app.id),
        }}
      />
    </RecordSetupProvider>
  );
}
