import Link from 'next/link';
import type { ReactNode } from 'react';
import { forPage } from '@/app/console/page-guards';
import type { QueryProps } from '@/app/login/flow';
import { EventList } from '@/components/console/identity/event-list';
import { SectionHeading } from '@/components/console/section-heading';
import { buttonClass } from '@/components/ui/button';
import { listEvents } from '@/lib/server/identity/settings/event-log';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';

export default async function EventsPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const { level, from } = await searchParams;
  const { events, older } = await forPage((actor) => listEvents(actor, { level, from }));
  const link = (text: string, query: object): ReactNode => (
    <Link
      href={pathTo('/console/identity/events', query)}
      prefetch={false}
      className={`${buttonClass()} self-end`}
    >
      {text}
    </Link>
  );
  return (
    <>
      <SectionHeading
        title="Event log"
        description="Why sign-ins failed, and what lambdas printed. Newest first."
      >
        {level ? link('Show all', {}) : link('Errors only', { level: 'error' })}
      </SectionHeading>
      <EventList events={events} />
      {older && link('Older', { level, from: older })}
    </>
  );
}
