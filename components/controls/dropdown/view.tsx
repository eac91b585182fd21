import type { ReactNode } from 'react';
import { SearchableView } from '@/components/controls/heavy-views';
import { InputFrame, withLabel } from '@/components/controls/input-frame';
import { useTexts } from '@/components/controls/texts';
import type { InputViewProps } from '@/components/controls/view-props';
import { withCurrent } from '@/components/controls/with-current';
import { Select } from '@/components/ui/input';

export function DropdownView(props: InputViewProps<'dropdown'>): ReactNode {
  const t = useTexts();
  const { control, scene, value, onEntry } = props;
  if (control.style === 'searchable') return <SearchableView {...props} />;
  const options = withCurrent(scene.options[control.id], value);
  return (
    <InputFrame {...props}>
      {(attributes) => (
        <Select
          {...attributes}
          scale={control.size}
          autoComplete="off"
          value={String(value ?? '')}
          onChange={({ target }) =>
            onEntry({ value: options.find((option) => String(option.value) === target.value)?.value ?? null })
          }
        >
          {(control.initial === null || value === null) && (
            <option value="">{withLabel(control.placeholder, control) || t('form.choose')}</option>
          )}
          {options.map((option) => (
            <option key={`${typeof option.value} ${option.value}`} value={String(option.value)}>
              {option.label}
            </option>
          ))}
        </Select>
      )}
    </InputFrame>
  );
}
