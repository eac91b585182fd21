import { clsx } from 'clsx';
import { type ReactNode, useId } from 'react';
import type { FormInput } from '@/lib/definition/form/form';
import { Hint } from './hint';
import { useTexts } from './texts';
import { useEarlyInput } from './use-early-input';
import type { InputViewProps } from './view-props';

/** Spread onto the field, to tie it to its label and messages. */
export interface InputAttributes {
  id: string;
  name: string;
  disabled: boolean;
  'aria-labelledby': string;
  'aria-describedby': string | undefined;
  'aria-required': true | undefined;
  'aria-invalid': true | undefined;
}

interface InputFrameProps extends Omit<InputViewProps, 'control'> {
  control: FormInput;
  /** A checkbox stands before its label, where a field would stand below it. */
  inline?: boolean;
  children: (attributes: InputAttributes) => ReactNode;
}

const alignments = { left: 'text-left', center: 'text-center', right: 'text-right' };
const verticalAlignments = { top: 'self-start', middle: 'self-center', bottom: 'self-end' };
const textSizes = { small: 'text-[13px]', medium: 'text-sm', large: 'text-base' };

export function withLabel(text: string | undefined, { label }: FormInput): string | undefined {
  return text?.replaceAll('{FriendlyName}', () => label);
}

/** What all inputs share: the label and its layout, the hint, and the message below. */
export function InputFrame({
  control,
  entry,
  disabled,
  required,
  error,
  onEntry,
  inline,
  children,
}: InputFrameProps): ReactNode {
  const t = useTexts();
  const id = useId();
  const frame = useEarlyInput();
  const { labelSize, tooltip } = control;
  const note = error ? t.sentence(error) : control.help;
  const hint = withLabel(tooltip?.text, control);
  const field = children({
    id,
    name: control.name,
    disabled,
    'aria-labelledby': `${id}-label`,
    'aria-describedby': clsx(note && `${id}-note`, hint && `${id}-hint`) || undefined,
    'aria-required': required || undefined,
    'aria-invalid': error ? true : undefined,
  });
  const isBeside = labelSize > 0 && labelSize < 12;
  const isInline = inline && !isBeside;
  const label = (
    <label
      id={`${id}-label`}
      htmlFor={id}
      className={clsx(
        'sw-label min-w-0 break-words font-medium',
        labelSize === 0 ? 'sr-only' : [textSizes[control.size], alignments[control.labelAlign]],
        isBeside && verticalAlignments[control.labelVerticalAlign],
        isInline && 'order-last flex-1',
        required && "after:ml-0.5 after:text-danger after:content-['*'/'']",
      )}
    >
      {control.label || control.name}
    </label>
  );
  const row = (
    <div
      ref={frame}
      className={isInline ? 'flex min-h-6 items-center gap-2.5' : 'grid items-center gap-x-3 gap-y-1.5'}
      style={
        isInline
          ? undefined
          : {
              gridTemplateColumns: isBeside
                ? `minmax(0,${labelSize}fr) minmax(0,${12 - labelSize}fr)`
                : 'minmax(0,1fr)',
            }
      }
    >
      {label}
      {field}
    </div>
  );
  const notesStyle = isBeside
    ? { marginLeft: `calc((100% - 0.75rem) * ${labelSize} / 12 + 0.75rem)` }
    : undefined;
  return (
    <>
      {tooltip && hint ? (
        <Hint id={`${id}-hint`} type={tooltip.type} text={hint}>
          {row}
        </Hint>
      ) : (
        row
      )}
      {note && (
        <p
          id={`${id}-note`}
          role={error ? 'alert' : undefined}
          style={notesStyle}
          className={clsx('mt-1.5 text-sm', error ? 'text-danger' : 'text-muted')}
        >
          {note}
        </p>
      )}
      {control.isFormula && entry && (
        <button
          type="button"
          style={notesStyle}
          className="link mt-1 min-h-6 cursor-pointer text-sm"
          onClick={() => onEntry(undefined)}
        >
          {t('form.use-calculated')}
        </button>
      )}
    </>
  );
}
