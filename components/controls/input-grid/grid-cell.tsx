import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { outdatedClass } from '@/components/controls/outdated-class';
import type { Scene } from '@/components/controls/view-props';
import { withCurrent } from '@/components/controls/with-current';
import { Checkbox } from '@/components/ui/input';
import type { FormGridColumn } from '@/lib/definition/form/form';
import { datePlaceholder } from '@/lib/format/typed-date';
import type { GridCell } from './grid-model';

interface GridCellViewProps {
  cell: GridCell;
  column: FormGridColumn;
  scene: Scene;
  isPinned: boolean;
  attributes: { 'aria-label': string; 'data-cell': string; name: string; disabled: boolean };
  onText: (text: string) => void;
}

const LONGEST_UNBROKEN = 24;

const fieldClass = clsx(
  'h-9 w-full bg-transparent px-3 text-base -outline-offset-2 placeholder:text-muted disabled:text-muted sm:text-sm',
  'aria-invalid:bg-danger-soft aria-invalid:outline-danger',
);

export function GridCellView({
  cell: { input, shown },
  column,
  scene,
  isPinned,
  attributes,
  onText,
}: GridCellViewProps): ReactNode {
  const pin = isPinned && 'sticky right-0 shadow-[inset_1px_0_var(--color-field-line)]';
  if (!input) {
    const tone = scene.outdated && !column.readOnly ? outdatedClass : shown.isError && 'text-danger';
    return (
      <td
        className={clsx(
          'px-3',
          pin ? [pin, 'bg-sunken'] : 'bg-ink/4',
          shown.isNumber
            ? 'whitespace-nowrap text-right'
            : shown.text.length > LONGEST_UNBROKEN
              ? 'min-w-48'
              : 'whitespace-nowrap',
          tone,
        )}
      >
        {shown.text}
      </td>
    );
  }
  const cellClass = clsx(pin && [pin, 'bg-surface']);
  const field = { ...attributes, autoComplete: 'off', 'aria-invalid': input.problem ? true : undefined };
  if (column.optionsKey) {
    const current = input.problem ? input.text : input.value;
    return (
      <td className={clsx(cellClass, 'pr-1.5')}>
        <select
          {...field}
          className={clsx(fieldClass, 'min-w-32 cursor-pointer truncate *:bg-surface')}
          value={String(current ?? '')}
          onChange={({ target }) => onText(target.value)}
        >
          <option value="" label=" " />
          {withCurrent(scene.options[column.optionsKey], current).map(({ value, label }) => (
            <option key={`${typeof value} ${value}`} value={String(value)}>
              {label}
            </option>
          ))}
        </select>
      </td>
    );
  }
  if (column.type === 'boolean') {
    return (
      <td className={clsx(cellClass, 'px-3 pt-1')}>
        <Checkbox
          {...field}
          checked={input.value === true}
          onChange={({ target }) => onText(String(target.checked))}
        />
      </td>
    );
  }
  return (
    <td className={cellClass}>
      <input
        {...field}
        size={1}
        className={clsx(fieldClass, column.type === 'number' ? 'min-w-24 text-right' : 'min-w-32')}
        placeholder={column.type === 'date' ? datePlaceholder(column.parts, scene.culture) : undefined}
        value={input.text}
        onChange={({ target }) => onText(target.value)}
      />
    </td>
  );
}
