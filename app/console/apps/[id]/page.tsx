import type { ReactNode } from 'react';
import { previewPressAction } from '@/app/console/actions';
import { type AppPageProps, appOfPage, signedInMember } from '@/app/console/page-guards';
import { CheckSummary } from '@/components/console/apps/check-summary';
import { AppForm } from '@/components/runtime/app-form';
import { Notice } from '@/components/ui/notice';
import { boundInputs } from '@/lib/definition/bindings';
import { openForm } from '@/lib/server/pipeline/view-form';

export default async function PreviewPage({ params }: AppPageProps): Promise<ReactNode> {
  const { app, draft, versions } = await appOfPage((await params).id);
  const { actor, workspace } = await signedInMember();
  const { form, first } = await openForm({ actor, channel: 'preview', app: { id: app.id } });
  return (
    <>
      <CheckSummary check={draft.checkReport} detailsHref={`/console/apps/${app.id}/check`} />
      {boundInputs(draft).length === 0 && (
        <Notice tone="warning">
          This app has no inputs yet. <a href={`/design/${app.id}#sheet`}>Open the sheet in the designer</a>,
          select a cell that people should fill in, and add it to the form.
        </Notice>
      )}
      {versions.length === 0 && (
        <p className="text-muted text-sm">
          This is a draft, which no visitor can open. Try it here, press Design to change its labels and
          layout or to add a print and an email, and Publish to get its link.
        </p>
      )}
      <div className="isolate overflow-clip rounded-xl border border-line contain-paint">
        <AppForm
          key={draft.revision}
          title={app.name}
          owner={workspace.name}
          form={form}
          first={first}
          endpoint={`/api/console/apps/${app.id}`}
          press={previewPressAction.bind(null, app.id)}
        />
      </div>
    </>
  );
}
