import type { Metadata } from 'next';
import { notFound, redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { pressAction } from '@/app/a/[workspace]/[app]/actions';
import { BrandedForm } from '@/app/a/branded-form';
import { type FormAddress, formCall } from '@/app/a/form-call';
import { openHostedPage } from '@/app/login/flow';
import { HostedPage } from '@/components/account/hosted-page';
import { formVisitor } from '@/lib/server/identity/accounts/form-visitor';
import { editRecordForm, viewRecordForm } from '@/lib/server/pipeline/open-record-form';
import { toOutcome } from '@/lib/server/platform/to-refusal';

export interface RecordPageProps {
  params: Promise<Required<FormAddress>>;
  searchParams: Promise<{ version?: unknown }>;
}

export const recordMetadata: Metadata = {
  title: { absolute: 'Saved record' },
  robots: { index: false },
  description: null,
};

export async function recordPage(
  { params, searchParams }: RecordPageProps,
  mode: 'view' | 'edit',
): Promise<ReactNode> {
  const { workspace, app: slug, key } = await params;
  const address = { workspace, app: slug, key };
  const path = `${workspace}/${slug}/r/${key}`;
  const onNewest = (await searchParams).version === 'newest';
  const opened = await toOutcome(async () => {
    const call = { record: key, ...(await formCall(address)) };
    return mode === 'view' ? viewRecordForm(call) : editRecordForm(call, { onNewest });
  });
  const { brand } = await openHostedPage({ workspace });
  if (!opened.ok) {
    const { code, message } = opened.refusal;
    if (code === 'not-found') notFound();
    const next = `/a/${path}${mode === 'edit' ? '/edit' : ''}`;
    if (code === 'unauthenticated') redirect(`/login?${new URLSearchParams({ workspace, next })}`);
    return (
      <HostedPage
        brand={brand}
        title={brand.t('record.cannot-open')}
        description={brand.t.sentence(message)}
      />
    );
  }
  const { app, record, ...source } = opened.value;
  return (
    <main className="min-h-dvh">
      <BrandedForm
        {...source}
        record={{ ...record, path: `/a/${path}` }}
        title={app.name}
        brand={brand}
        isMember={(await formVisitor(workspace)).actor.kind === 'user'}
        endpoint={`/api/forms/${path}`}
        press={pressAction.bind(null, address)}
      />
    </main>
  );
}
