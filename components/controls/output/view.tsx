import { clsx } from 'clsx';
import { type ReactNode, useId } from 'react';
import { outdatedClass } from '@/components/controls/outdated-class';
import type { DisplayViewProps } from '@/components/controls/view-props';
import { isErrorValue } from '@/lib/base/values';

/** Longer text is a sentence rather than a figure, and would not fit at a figure's size. */
const FIGURE_LENGTH = 22;

export function OutputView({ control, scene }: DisplayViewProps<'output'>): ReactNode {
  const id = useId();
  const shown = scene.outputs[control.name];
  const error = isErrorValue(shown?.value) ? shown.value : undefined;
  const text = [shown?.text ?? ''].flat(2).join(' ') || '–';
  const isLarge = control.prominent && text.length <= FIGURE_LENGTH;
  return (
    <div
      className={clsx(
        'flex min-w-0',
        control.prominent
          ? 'flex-col gap-1'
          : 'flex-wrap items-baseline justify-between gap-x-4 border-line border-b pb-2.5',
        "in-[[data-columns='1']>:last-child]:border-b-0 in-[[data-columns='1']>:last-child]:pb-0",
      )}
    >
      <label htmlFor={id} className="sw-label min-w-0 break-words text-muted text-sm">
        {control.label || control.name}
      </label>
      <output
        id={id}
        name={control.name}
        aria-live={control.prominent ? 'polite' : 'off'}
        className={clsx(
          'wrap-anywhere whitespace-pre-line',
          isLarge ? 'font-semibold text-3xl tracking-tight' : 'font-medium text-sm',
          scene.outdated ? outdatedClass : error ? 'text-danger' : isLarge && 'text-accent-ink',
        )}
      >
        {text}
      </output>
      {error?.cause && <p className="w-full text-danger text-sm">{error.cause}</p>}
    </div>
  );
}
