import type { ReactNode } from 'react';
import { useTexts } from '@/components/controls/texts';
import { Notice } from '@/components/ui/notice';
import { inputsOf } from '@/lib/definition/form/form';
import type { FormState } from './use-form';
import { useSettled } from './use-settled';

const SLOW_MILLISECONDS = 800;

/** Says so whenever the results on show are not those of the inputs. */
export function ResultsStatus({ state }: { state: FormState }): ReactNode {
  const t = useTexts();
  const { source, live, blocking, isBehind, wasUpdated, calculate } = state;
  const isSlow = useSettled(live.pending, SLOW_MILLISECONDS) && live.pending;
  const culprit = inputsOf(source.form.pages).find(({ name }) => blocking.includes(name));
  if (culprit)
    return <Notice tone="warning">{t('results.correct', { label: culprit.label || culprit.name })}</Notice>;
  // A canvas is ahead of the saved draft for a moment, and calculates again once that has caught up.
  const isPassing =
    live.refusal?.code === 'conflict' || (source.editor && live.refusal?.code === 'unknown-name');
  if (live.refusal && !isPassing) {
    return (
      <Notice tone="danger">
        {t('results.outdated')} {t.sentence(live.refusal.message)}{' '}
        <button type="button" onClick={live.retry}>
          {t('results.retry')}
        </button>
      </Notice>
    );
  }
  const { stoppedBy } = live.view;
  if (stoppedBy) {
    return (
      <Notice tone="danger">
        {t('results.outdated')} {t.sentence(stoppedBy.message)}{' '}
        {stoppedBy.code !== 'cancelled' && (
          <button type="button" onClick={live.retry}>
            {t('results.retry')}
          </button>
        )}
      </Notice>
    );
  }
  if (isBehind) {
    return (
      <Notice>
        {t('results.behind')}{' '}
        <button type="button" onClick={calculate}>
          {t('results.update')}
        </button>
      </Notice>
    );
  }
  if (isSlow) return <Notice>{t('results.calculating')}</Notice>;
  return wasUpdated && <Notice>{t('results.form-updated')}</Notice>;
}
