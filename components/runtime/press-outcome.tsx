import type { ReactNode } from 'react';
import { type AppTexts, useTexts } from '@/components/controls/texts';
import { Notice } from '@/components/ui/notice';
import type { RefusalData } from '@/lib/base/errors';
import { shortReference } from '@/lib/base/ids';
import type { Pressed } from '@/lib/definition/form/form';
import { HookMessages } from './hook-messages';
import { reloadAfresh } from './kept-input';
import { StepNotice } from './step-notice';
import type { LastPress } from './use-press';
import { runAddress } from './use-run';
import { WayBack } from './way-back';

function reasonFor({ code, message, problems }: RefusalData, t: AppTexts): string {
  if (code === 'invalid-input' && problems.length > 0) return t('save.correct');
  if (code === 'conflict') return t('save.form-updated');
  return code === 'unauthenticated' ? t('save.session-ended') : t.sentence(message);
}

/** Above all, it says whether there is a record. */
export function PressOutcome({ button, outcome, endpoint }: LastPress): ReactNode {
  const t = useTexts();
  const {
    recordId,
    recordVersion = 1,
    recordLink,
    skippedSave,
    run,
    unsent = [],
    messages = [],
    stoppedBy = run?.stoppedBy,
  }: Partial<Pressed> = outcome.ok ? outcome.value : { stoppedBy: outcome.refusal };
  const isUnsaved = !recordId && !skippedSave && button.events.some(({ kind }) => kind === 'save');
  return (
    <div className="flex flex-col gap-2 empty:hidden">
      {recordId && (
        <Notice tone="success">
          {t(recordVersion > 1 ? 'save.done-version' : 'save.done', {
            version: recordVersion,
            reference: shortReference(recordId),
          })}
        </Notice>
      )}
      {skippedSave && (
        <Notice>This is a preview, so nothing was saved. The published app would save these inputs.</Notice>
      )}
      <HookMessages messages={[...messages, ...(run?.messages ?? [])]} />
      {[...(run?.steps ?? []), ...unsent].map((step) => (
        <StepNotice key={step.id} step={step} runAddress={run && runAddress(endpoint, run)} />
      ))}
      {recordLink && <WayBack {...recordLink} />}
      {stoppedBy && (
        <Notice tone="danger">
          {isUnsaved && `${t(stoppedBy.code === 'unavailable' ? 'save.unconfirmed' : 'save.not-saved')} `}
          {reasonFor(stoppedBy, t)}{' '}
          {stoppedBy.code === 'stale-record' && (
            <button type="button" onClick={reloadAfresh}>
              {t('save.reload')}
            </button>
          )}
        </Notice>
      )}
    </div>
  );
}
