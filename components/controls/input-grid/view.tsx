import { clsx } from 'clsx';
import { Plus } from 'lucide-react';
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useState,
} from 'react';
import { InputFrame } from '@/components/controls/input-frame';
import { useTexts } from '@/components/controls/texts';
import type { InputViewProps } from '@/components/controls/view-props';
import { Button } from '@/components/ui/button';
import { GridCellView } from './grid-cell';
import { type GridModel, gridEntryOf, gridModelOf, onlyInputColumn, pasteAt, type Texts } from './grid-model';
import { readPasted } from './read-pasted';

const MIN_ROWS = 3;

function positionOf({ target }: SyntheticEvent): [row: number, column: number] | undefined {
  const [row, column] = (target instanceof HTMLElement && target.dataset.cell?.split(':').map(Number)) || [];
  return row === undefined || column === undefined ? undefined : [row, column];
}

/** Rows in use and one more. A row counts as used if anything in it is filled in, or it has a caption or a total. */
function rowsToShow({ cells, firstRow }: GridModel, captions: boolean[]): number {
  const lastUsed = cells.findLastIndex(
    (row) =>
      row.every(({ input }) => !input) ||
      row.some(({ input, shown }, column) =>
        input ? input.text !== '' && input.value !== false : captions[column] && shown.text !== '',
      ),
  );
  return Math.max(lastUsed + 2, firstRow + MIN_ROWS);
}

function moveByKey(event: KeyboardEvent<HTMLElement>): void {
  const [row, column] = positionOf(event) ?? [];
  const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (row === undefined || !step || !(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  const next = event.currentTarget.querySelector<HTMLElement>(`[data-cell="${row + step}:${column}"]`);
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

export function InputGridView(props: InputViewProps<'inputGrid'>): ReactNode {
  const t = useTexts();
  const { control, scene, entry, error, onEntry } = props;
  const [openedRows, setOpenedRows] = useState(0);
  const [pasteProblem, setPasteProblem] = useState<string>();
  const model = gridModelOf(props, entry?.texts ?? {});
  // It stays in view while the captions before it scroll, or a narrow grid would seem to ask for nothing.
  const pinned = onlyInputColumn(model);
  const rowCount = Math.max(
    openedRows,
    rowsToShow(
      model,
      control.columns.map(({ readOnly }) => readOnly),
    ),
  );

  function type(texts: Texts): void {
    setPasteProblem(undefined);
    // Emptying the last row must not take it away under the cursor.
    setOpenedRows(rowCount);
    onEntry(gridEntryOf(props, { ...entry?.texts, ...texts }));
  }

  function paste(event: ClipboardEvent): void {
    const position = positionOf(event);
    const text = event.clipboardData.getData('text/plain');
    if (!position || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    const pasted = pasteAt(model, readPasted(text), ...position);
    if (typeof pasted === 'string') setPasteProblem(pasted);
    else type(pasted);
  }

  return (
    <InputFrame {...props} error={pasteProblem ?? error}>
      {({ id, name, disabled, 'aria-labelledby': label, 'aria-describedby': description }) => (
        <div className="flex min-w-0 flex-col items-start gap-2">
          <div
            className="isolate max-h-[32rem] w-full scroll-hints overflow-auto rounded-lg border border-field-line"
            tabIndex={disabled ? 0 : undefined}
          >
            <table
              id={id}
              aria-labelledby={label}
              aria-describedby={description}
              className="w-full text-left text-sm"
              onPaste={paste}
              onKeyDown={moveByKey}
            >
              <thead className="sticky top-0 z-[1] bg-sunken text-muted">
                <tr>
                  {[...control.columns.entries()].map(
                    ([index, { type: valueType, numberStyle, optionsKey, readOnly, formulaRows }]) => (
                      <th
                        key={index}
                        scope="col"
                        className={clsx(
                          'px-3 py-2 font-medium',
                          valueType === 'number' && !optionsKey && 'text-right',
                          index === pinned && 'sticky right-0 bg-sunken',
                        )}
                      >
                        {model.headers[index]}
                        {numberStyle.percent &&
                          !readOnly &&
                          formulaRows !== 'all' &&
                          !model.headers[index]?.includes('%') &&
                          ' (%)'}
                      </th>
                    ),
                  )}
                </tr>
              </thead>
              <tbody className="divide-y divide-line">
                {[...model.cells.entries()].slice(model.firstRow, rowCount).map(([row, cells]) => (
                  <tr key={row} className="h-9 divide-x divide-line">
                    {[...control.columns.entries()].map(([index, column]) => {
                      const cell = cells[index];
                      const attributes = {
                        'aria-label': t('form.cell', {
                          column: model.headers[index] ?? '',
                          row: row - model.firstRow + 1,
                        }),
                        'data-cell': `${row}:${index}`,
                        name,
                        disabled,
                      };
                      const onText = (text: string): void => type({ [`${row}:${index}`]: text });
                      return (
                        cell && (
                          <GridCellView
                            key={index}
                            isPinned={index === pinned}
                            {...{ cell, column, scene, attributes, onText }}
                          />
                        )
                      );
                    })}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
          {rowCount < model.cells.length && !disabled && (
            <Button variant="ghost" size="small" onClick={() => setOpenedRows(rowCount + 1)}>
              <Plus aria-hidden />
              {t('form.add-row')}
            </Button>
          )}
        </div>
      )}
    </InputFrame>
  );
}
