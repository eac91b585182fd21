import { clsx } from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

export type Scale = 'small' | 'medium' | 'large';

const heights: Record<Scale, string> = {
  small: 'min-h-8',
  medium: 'min-h-10',
  large: 'min-h-12 [--field-text:1rem]',
};

/** The box around a field and whatever sits beside it. */
export function frameClass(scale: Scale = 'medium'): string {
  return clsx(
    'relative flex min-w-0 items-center rounded-lg border border-field-line bg-surface shadow-xs',
    'outline-accent -outline-offset-1 has-focus-visible:outline-2',
    'has-aria-invalid:border-danger has-aria-invalid:outline-danger',
    'has-[>:is(input,select,textarea):disabled]:border-line has-[>:is(input,select,textarea):disabled]:bg-sunken',
    heights[scale],
  );
}

// Phones zoom in on a field whose text is under 16 px.
export const bareFieldClass = clsx(
  'w-full min-w-0 self-stretch bg-transparent text-base outline-none sm:text-[length:var(--field-text,0.875rem)]',
  'placeholder:text-muted disabled:cursor-not-allowed disabled:text-muted',
);

interface InputProps extends ComponentProps<'input'> {
  scale?: Scale;
  /** A sign, a unit or a small button inside the frame. */
  before?: ReactNode;
  after?: ReactNode;
}

export function Input({ scale, before, after, className, ...rest }: InputProps): ReactNode {
  return (
    <div className={frameClass(scale)}>
      {before && <span className="shrink-0 pl-3 text-muted text-sm">{before}</span>}
      <input className={clsx(bareFieldClass, before ? 'pr-3 pl-1.5' : 'px-3', className)} {...rest} />
      {after && <span className="flex shrink-0 pr-3 text-muted text-sm">{after}</span>}
    </div>
  );
}

export function FileInput(props: Omit<ComponentProps<'input'>, 'type' | 'className'>): ReactNode {
  return (
    <Input
      {...props}
      type="file"
      className="cursor-pointer py-2 file:mr-3 file:cursor-pointer file:font-medium file:text-accent-ink"
    />
  );
}

export function TextArea({
  scale,
  className,
  ...rest
}: ComponentProps<'textarea'> & { scale?: Scale }): ReactNode {
  return (
    <div className={frameClass(scale)}>
      <textarea className={clsx(bareFieldClass, 'px-3 py-2', className)} {...rest} />
    </div>
  );
}

export function Select({ scale, ...rest }: ComponentProps<'select'> & { scale?: Scale }): ReactNode {
  return (
    <div className={frameClass(scale)}>
      <select
        className={clsx(bareFieldClass, 'cursor-pointer appearance-none truncate pr-9 pl-3 *:bg-surface')}
        {...rest}
      />
      <ChevronDown aria-hidden className="pointer-events-none absolute right-3 size-4 text-muted" />
    </div>
  );
}

const boxSizes: Record<Scale, string> = { small: 'size-4', medium: 'size-4.5', large: 'size-6' };

/** With `type="radio"` it is a radio button. */
export function Checkbox({
  scale = 'medium',
  ...rest
}: ComponentProps<'input'> & { scale?: Scale }): ReactNode {
  return (
    <input
      type="checkbox"
      className={clsx('shrink-0 cursor-pointer accent-accent disabled:cursor-not-allowed', boxSizes[scale])}
      {...rest}
    />
  );
}

const toggleSizes: Record<Scale, string> = {
  small: 'text-[1.125rem]',
  medium: 'text-[1.375rem]',
  large: 'text-[1.75rem]',
};

export function Toggle({
  scale = 'medium',
  ...rest
}: ComponentProps<'input'> & { scale?: Scale }): ReactNode {
  return (
    <span className={clsx('relative flex shrink-0', toggleSizes[scale])}>
      <input
        type="checkbox"
        role="switch"
        aria-checked={rest.checked}
        className="peer h-[1em] w-[1.75em] cursor-pointer appearance-none rounded-full bg-field-line checked:bg-accent disabled:cursor-not-allowed disabled:opacity-50"
        {...rest}
      />
      <span className="pointer-events-none absolute top-[0.125em] left-[0.125em] size-[0.75em] rounded-full bg-surface transition-transform peer-checked:translate-x-[0.75em]" />
    </span>
  );
}
