import { clsx } from 'clsx';
import { useCombobox } from 'downshift';
import { Check, ChevronDown } from 'lucide-react';
import { type ComponentProps, type ReactNode, useMemo, useState } from 'react';
import { bareFieldClass, frameClass, type Scale } from './input';

/** Long lists are rendered a part at a time, as the reader gets near the end. */
const PART = 100;

interface ComboboxProps<Item> {
  attributes: ComponentProps<'input'> & { id: string };
  items: Item[];
  chosen: Item[];
  /** Null when the field was emptied. */
  onChoose: (item: Item | null) => void;
  /** Given for a choice of several: they are shown in the frame, and the list stays open. */
  chips?: ReactNode;
  placeholder?: string;
  noMatch?: string;
  scale?: Scale;
  /** Shows more of an item than its label. */
  renderItem?: (item: Item) => ReactNode;
}

interface Listed {
  label: string;
  /** Searched along with the label. */
  keywords?: string;
}

const searchable = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** A list that is searched by typing. Only a listed item can be chosen. */
export function Combobox<Item extends Listed>(props: ComboboxProps<Item>): ReactNode {
  const { attributes, items, chosen, onChoose, chips, placeholder, scale, renderItem } = props;
  const [query, setQuery] = useState<string>();
  const [parts, setParts] = useState(1);
  const texts = useMemo(
    () => items.map(({ label, keywords = '' }) => searchable(`${label} ${keywords}`)),
    [items],
  );
  const matches = useMemo(() => {
    const words = searchable(query ?? '').split(/\s+/);
    return items.filter((_, index) => words.every((word) => texts[index]?.includes(word)));
  }, [items, texts, query]);
  const shown = matches.slice(0, parts * PART);
  const isMultiple = chips !== undefined;

  const { isOpen, highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox<Item>({
    items: shown,
    id: attributes.id,
    inputId: attributes.id,
    labelId: attributes['aria-labelledby'],
    selectedItem: null,
    inputValue: query ?? (isMultiple ? '' : (chosen[0]?.label ?? '')),
    itemToString: (item) => item?.label ?? '',
    stateReducer(state, { type, changes }) {
      const { InputBlur, InputChange, ItemClick, InputKeyDownEnter } = useCombobox.stateChangeTypes;
      if (type === InputChange) return { ...changes, highlightedIndex: changes.inputValue ? 0 : -1 };
      // Tabbing past must not choose whatever happened to be under the pointer.
      if (type === InputBlur) return { ...changes, selectedItem: null };
      const staysOpen = isMultiple && (type === ItemClick || type === InputKeyDownEnter);
      return staysOpen ? { ...changes, isOpen: true, highlightedIndex: state.highlightedIndex } : changes;
    },
    onSelectedItemChange({ selectedItem }) {
      if (selectedItem) onChoose(selectedItem);
      setQuery(undefined);
    },
    onIsOpenChange({ isOpen: opens, type }) {
      if (opens) return;
      if (query === '' && type === useCombobox.stateChangeTypes.InputBlur) onChoose(null);
      setQuery(undefined);
      setParts(1);
    },
  });

  return (
    <div
      className={clsx(frameClass(scale), 'flex-wrap gap-x-1 pr-8', isMultiple && chosen.length > 0 && 'pl-1')}
    >
      {chips}
      <input
        {...getInputProps({
          ...attributes,
          placeholder,
          onChange: ({ currentTarget }) => setQuery(currentTarget.value),
          onFocus: ({ currentTarget }) => currentTarget.select(),
        })}
        className={clsx(bareFieldClass, 'min-h-7 flex-1 basis-24 truncate pl-3')}
      />
      <ChevronDown aria-hidden className="pointer-events-none absolute right-3 size-4 text-muted" />
      <div
        hidden={!isOpen}
        className="absolute inset-x-0 top-full z-30 mt-1 overflow-hidden rounded-lg border border-line bg-surface text-sm shadow-lg"
      >
        <ul
          {...getMenuProps({ 'aria-multiselectable': isMultiple })}
          hidden={shown.length === 0}
          className="max-h-64 overflow-y-auto p-1"
          onScroll={({ currentTarget: list }) =>
            list.scrollHeight - list.scrollTop < list.clientHeight * 3 &&
            setParts(Math.ceil(shown.length / PART) + 1)
          }
        >
          {isOpen &&
            [...shown.entries()].map(([index, item]) => (
              <li
                key={index}
                {...getItemProps({ item, index, 'aria-selected': chosen.includes(item) })}
                className={clsx(
                  'flex cursor-pointer items-center justify-between gap-2 rounded-md px-2.5 py-2',
                  index === highlightedIndex && 'bg-accent-soft text-accent-ink',
                )}
              >
                {renderItem ? renderItem(item) : item.label}
                {chosen.includes(item) && <Check aria-hidden className="size-4 shrink-0" />}
              </li>
            ))}
        </ul>
        {shown.length === 0 && (
          <p role="status" className="px-3.5 py-3 text-muted">
            {props.noMatch ?? 'Nothing matches.'}
          </p>
        )}
      </div>
    </div>
  );
}
