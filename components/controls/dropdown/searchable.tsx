import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { InputFrame, withLabel } from '@/components/controls/input-frame';
import { useTexts } from '@/components/controls/texts';
import type { InputViewProps } from '@/components/controls/view-props';
import { Combobox } from '@/components/ui/combobox';
import type { Option } from '@/lib/definition/schema/common';

export function SearchableView(props: InputViewProps<'dropdown'>): ReactNode {
  const t = useTexts();
  const { control, scene, value, disabled, onEntry } = props;
  const { multiSelect, delimiter } = control;
  const options = scene.options[control.id] ?? [];
  const parts = value === null ? [] : multiSelect ? String(value).split(delimiter) : [String(value)];
  const chosen = parts.map(
    (part) => options.find((option) => String(option.value) === part) ?? { value: part, label: part },
  );

  function choose(option: Option | null): void {
    if (!multiSelect) onEntry({ value: option?.value ?? null });
    if (!multiSelect || !option) return;
    const next = chosen.includes(option) ? chosen.filter((other) => other !== option) : [...chosen, option];
    onEntry({ value: next.map((each) => each.value).join(delimiter) || null });
  }

  const chips = chosen.map((option) => (
    <span
      key={String(option.value)}
      className="my-1 flex max-w-full items-center rounded-md bg-accent-soft pl-2 text-accent-ink text-sm"
    >
      <span className="truncate">{option.label}</span>
      <button
        type="button"
        aria-label={t('form.remove', { name: option.label })}
        disabled={disabled}
        className="grid size-6 shrink-0 cursor-pointer place-items-center"
        onClick={() => choose(option)}
      >
        <X aria-hidden className="size-3.5" />
      </button>
    </span>
  ));
  return (
    <InputFrame {...props}>
      {(attributes) => (
        <Combobox
          attributes={attributes}
          scale={control.size}
          placeholder={withLabel(control.placeholder, control) || t('form.search')}
          noMatch={t('form.no-match')}
          items={options}
          chosen={chosen}
          onChoose={choose}
          chips={multiSelect ? chips : undefined}
        />
      )}
    </InputFrame>
  );
}
