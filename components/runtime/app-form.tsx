'use client';

import { clsx } from 'clsx';
import { type ReactNode, useEffect, useRef } from 'react';
import { Picture } from '@/components/controls/picture';
import { PlainImage } from '@/components/ui/plain-image';
import type { FormSource } from './form-source';
import { HookMessages } from './hook-messages';
import { PageNavigation, StepButtons } from './page-navigation';
import { PageView } from './page-view';
import { PressOutcome } from './press-outcome';
import { RecordBar } from './record-bar';
import { ResultsStatus } from './results-status';
import { type FormState, useForm } from './use-form';

interface AppFormProps extends FormSource {
  title: string;
  /** The workspace's name. The logo takes its place. */
  owner: string;
  /** The workspace's logo, for an app without its own. */
  ownersLogo?: string;
  aside?: ReactNode;
  footer?: ReactNode;
}

const logoClass = 'mb-3 h-10 max-w-56 object-contain object-left';

/** A button that navigates, or hides itself, is gone by the time there is something to say. */
function OrphanedOutcome({ state: { pressing, pages, live } }: { state: FormState }): ReactNode {
  const { last } = pressing;
  const isOnPage = pages.current?.sections.some(({ controls }) =>
    controls.some(({ id }) => id === last?.button.id),
  );
  return last && (!isOnPage || live.view.hidden.includes(last.button.id)) && <PressOutcome {...last} />;
}

/** A live form. The hosted app, the console's preview and the designer's canvas are all this. */
export function AppForm({ title, owner, ownersLogo, aside, footer, ...source }: AppFormProps): ReactNode {
  const state = useForm(source);
  const { form, version, endpoint, editor } = source;
  const { current, shown } = state.pages;
  const hasPages = shown.length > 1;
  const Title = version === undefined ? 'h2' : 'h1';

  // A new page starts at its top, for eyes and for the keyboard, unless an input on it has just been flagged.
  const body = useRef<HTMLDivElement>(null);
  const lastPageId = useRef(current?.id);
  useEffect(() => {
    const isNewPage = lastPageId.current !== current?.id;
    lastPageId.current = current?.id;
    if (!isNewPage || editor || !body.current || document.activeElement?.ariaInvalid) return;
    if (!document.activeElement?.closest('nav')) body.current.focus({ preventScroll: true });
    if (body.current.getBoundingClientRect().top < 0) body.current.scrollIntoView();
  }, [current?.id, editor]);

  return (
    <div
      lang={form.culture}
      className="sw-app sw-theme @container/app min-h-[inherit] border-accent border-t-4 bg-canvas"
    >
      <style>{state.live.constants?.css}</style>
      <div className="mx-auto flex max-w-6xl flex-col gap-6 px-4 pt-7 pb-20 @2xl/app:px-6 @2xl/app:pt-10">
        <div className="sw-header flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
          <div className="min-w-0">
            {form.logo ? (
              <Picture endpoint={endpoint} id={form.logo} alt={owner} className={logoClass} />
            ) : ownersLogo ? (
              <PlainImage src={ownersLogo} alt={owner} className={logoClass} />
            ) : (
              <p className="mb-1 break-words font-medium text-muted text-sm">{owner}</p>
            )}
            <Title className="break-words font-semibold @lg/app:text-3xl text-2xl tracking-tight">
              {title}
            </Title>
          </div>
          {aside}
        </div>
        <RecordBar source={source} />
        <div
          ref={body}
          tabIndex={-1}
          className={clsx(
            'flex scroll-mt-4 flex-col gap-6 outline-none',
            form.navigation === 'side' && '@3xl/app:flex-row',
          )}
        >
          {hasPages && <PageNavigation state={state} />}
          <div className="flex min-w-0 flex-1 flex-col gap-5">
            <OrphanedOutcome state={state} />
            {current && <PageView page={current} state={state} />}
            <HookMessages messages={state.live.view.messages} />
            {hasPages && form.navigation === 'steps' && <StepButtons state={state} />}
            <div className="sticky bottom-4 z-10 mx-auto max-w-xl rounded-lg shadow-md empty:hidden">
              <ResultsStatus state={state} />
            </div>
          </div>
        </div>
        {footer}
      </div>
    </div>
  );
}
