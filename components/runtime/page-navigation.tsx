import { clsx } from 'clsx';
import { ArrowLeft, ArrowRight, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTexts } from '@/components/controls/texts';
import { Button } from '@/components/ui/button';
import type { FormPage } from '@/lib/definition/form/form';
import type { FormState } from './use-form';

const listClasses = {
  top: 'scroll-fade gap-6 overflow-x-auto border-line border-b',
  side: 'scroll-fade gap-1 overflow-x-auto @3xl/app:sticky @3xl/app:top-6 @3xl/app:w-48 @3xl/app:flex-col',
  steps: 'flex-wrap gap-x-3 gap-y-1 @lg/app:gap-x-6',
};

const itemClasses = {
  top: 'min-h-11 whitespace-nowrap border-transparent border-b-2 aria-[current]:border-accent aria-[current]:text-ink',
  side: 'min-h-9 w-full rounded-lg px-3 text-left @max-3xl/app:whitespace-nowrap aria-[current]:bg-accent-soft aria-[current]:text-accent-ink',
  steps: 'min-h-9 rounded-lg aria-[current]:text-ink',
};

function StepMark({ index, current }: { index: number; current: number }): ReactNode {
  const look =
    index === current
      ? 'bg-accent text-on-accent'
      : index < current
        ? 'bg-accent-soft text-accent-ink'
        : 'border border-field-line';
  return (
    <span aria-hidden className={clsx('grid size-6 shrink-0 place-items-center rounded-full text-xs', look)}>
      {index < current ? <Check className="size-3.5" /> : index + 1}
    </span>
  );
}

export function PageNavigation({ state: { source, pages, leaveFor } }: { state: FormState }): ReactNode {
  const t = useTexts();
  const style = source.form.navigation;
  const current = pages.index;
  const isSteps = style === 'steps';
  // Stepping back is never held up, since what is wrong here may have its cause there.
  const go = ({ id }: FormPage, index: number): void =>
    isSteps && index < current ? pages.open(id) : leaveFor(id);
  return (
    <nav aria-label={t('form.pages')} className="sw-navigation">
      <ol className={clsx('flex', listClasses[style])}>
        {pages.shown.map((page, index) => (
          <li key={page.id}>
            <button
              type="button"
              aria-current={index === current ? (isSteps ? 'step' : 'page') : undefined}
              disabled={isSteps && !pages.isReached(page)}
              className={clsx(
                'flex items-center gap-2 font-medium text-muted text-sm -outline-offset-2 enabled:cursor-pointer enabled:hover:text-ink',
                itemClasses[style],
              )}
              onClick={() => index !== current && go(page, index)}
            >
              {isSteps && <StepMark index={index} current={current} />}
              <span className={clsx(isSteps && index !== current && '@max-lg/app:sr-only')}>
                {page.title}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}

export function StepButtons({ state: { pages, leaveFor } }: { state: FormState }): ReactNode {
  const t = useTexts();
  const current = pages.index;
  const [previous, next] = [pages.shown[current - 1], pages.shown[current + 1]];
  return (
    <div className="flex gap-3">
      {previous && (
        <Button size="large" onClick={() => pages.open(previous.id)}>
          <ArrowLeft aria-hidden />
          {t('form.back')}
        </Button>
      )}
      {next && (
        <Button variant="primary" size="large" onClick={() => leaveFor(next.id)}>
          {t('form.next')}
          <ArrowRight aria-hidden />
        </Button>
      )}
    </div>
  );
}
