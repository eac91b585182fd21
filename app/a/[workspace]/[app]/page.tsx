import type { Metadata } from 'next';
import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { BrandedForm } from '@/app/a/branded-form';
import { openHostedPage } from '@/app/login/flow';
import { HostedPage } from '@/components/account/hosted-page';
import { ReportHeight } from '@/components/site/report-height';
import { buttonClass } from '@/components/ui/button';
import { may } from '@/lib/server/access/permissions';
import { formVisitor } from '@/lib/server/identity/accounts/form-visitor';
import { entranceOf, pathTo } from '@/lib/server/identity/sign-in/entrance';
import { openForm } from '@/lib/server/pipeline/view-form';
import { toOutcome } from '@/lib/server/platform/to-refusal';
import { pressAction } from './actions';

interface Props {
  params: Promise<{ workspace: string; app: string }>;
  searchParams: Promise<Record<string, string | string[]>>;
}

// The title and the page both need it. React's cache knows equal arguments only if they are plain text.
const openOnce = cache((workspace: string, slug: string, query: string) =>
  toOutcome(async () => {
    const visitor = await formVisitor(workspace);
    const prefill = Object.fromEntries(new URLSearchParams(query));
    return {
      visitor,
      ...(await openForm({ actor: visitor.actor, channel: 'form', app: { slug } }, prefill)),
    };
  }),
);

async function open({ params, searchParams }: Props) {
  const { workspace, app } = await params;
  const query = String(
    new URLSearchParams(
      Object.entries(await searchParams).map(([name, value]) => [name, String([value].flat().at(-1))]),
    ),
  );
  return { workspace, slug: app, query, opened: await openOnce(workspace, app, query) };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { opened } = await open(props);
  return opened.ok
    ? {
        title: { absolute: `${opened.value.app.name} · ${opened.value.visitor.workspace.name}` },
        description: null,
      }
    : {};
}

export default async function HostedAppPage(props: Props): Promise<ReactNode> {
  const { workspace, slug, query, opened } = await open(props);
  const { brand } = await openHostedPage({ workspace });
  const { t } = brand;
  if (!opened.ok) {
    const { code, message } = opened.refusal;
    if (code === 'not-found' || code === 'not-published') notFound();
    const next = `/a/${workspace}/${slug}${query && `?${query}`}`;
    // The sign-in page cannot be framed, so a redirect would leave the frame blank.
    if (code === 'unauthenticated' && (await headers()).get('sec-fetch-dest') === 'iframe') {
      return (
        <HostedPage brand={brand} title={t('form.members-only')} description={t('form.own-tab')}>
          <a href={next} target="_blank" rel="noopener" className={buttonClass({ variant: 'primary' })}>
            {t('form.open')}
          </a>
        </HostedPage>
      );
    }
    if (code === 'unauthenticated') redirect(`/login?${new URLSearchParams({ workspace, next })}`);
    const { application, whither } = await entranceOf({ workspace, next });
    if (code === 'forbidden' && application?.settings.selfRegistration.enabled)
      redirect(pathTo('/login/resume', whither));
    const footer = code === 'forbidden' && (
      <a href={pathTo('/login', whither)} className="link">
        {t('form.other-account')}
      </a>
    );
    return (
      <HostedPage
        brand={brand}
        title={t('form.cannot-open')}
        description={t.sentence(message)}
        footer={footer}
      />
    );
  }
  const { app, visitor, ...source } = opened.value;
  const forMembers = may(visitor.actor, 'read:records', app.id) && (
    <a href={`/console/apps/${app.id}/records`} className="link text-sm in-data-framed:hidden">
      {t('form.records')}
    </a>
  );
  return (
    <main className="min-h-dvh in-data-framed:min-h-0">
      <ReportHeight />
      <BrandedForm
        {...source}
        title={app.name}
        brand={brand}
        isMember={visitor.actor.kind === 'user'}
        aside={forMembers}
        endpoint={`/api/forms/${workspace}/${slug}`}
        press={pressAction.bind(null, { workspace, app: slug })}
      />
    </main>
  );
}
