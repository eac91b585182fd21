import type { ReactNode } from 'react';
import { useTexts } from '@/components/controls/texts';
import { Notice } from '@/components/ui/notice';
import { Spinner } from '@/components/ui/spinner';
import type { StepReport } from '@/lib/base/deliveries';
import { describeStep } from './describe-step';

/** A file downloads by itself. The link is for when the browser holds that back. */
export function StepNotice({ step, runAddress }: { step: StepReport; runAddress?: string }): ReactNode {
  const t = useTexts();
  const { tone, text } = describeStep(step, t);
  if (step.state === 'pending') {
    return (
      <p
        role="status"
        className="flex items-center gap-2.5 rounded-lg bg-sunken px-3.5 py-2.5 text-muted text-sm"
      >
        <Spinner />
        {text}
      </p>
    );
  }
  return (
    <Notice tone={tone}>
      {text}{' '}
      {step.fileName && (
        <a href={`${runAddress}/${step.id}`} download={step.fileName} className="wrap-anywhere">
          {t('sending.download', { name: step.fileName })}
        </a>
      )}
    </Notice>
  );
}
