import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { cardClass } from '@/components/ui/card';
import type { FormControl, FormSection } from '@/lib/definition/form/form';
import { ControlView } from './control-view';
import type { FormState } from './use-form';

// By the section's own width, so that a phone, a side panel and the designer's phone preview all get fewer.
const columnClasses = ['', '@sm:grid-cols-2', '@xl:grid-cols-3', '@sm:grid-cols-2 @2xl:grid-cols-4'];

function spanClass({ span }: FormControl, columns: number): string {
  if (span >= columns) return 'col-span-full';
  if (span === 1) return '';
  if (columns === 3) return '@xl:col-span-2';
  return span === 2 ? '@sm:col-span-2' : '@sm:col-span-2 @2xl:col-span-3';
}

export function isShown({ id, controls }: FormSection, { source, live: { view } }: FormState): boolean {
  return (
    source.editor !== undefined ||
    (!view.hidden.includes(id) && controls.some((control) => !view.hidden.includes(control.id)))
  );
}

function Cell({
  control,
  columns,
  state,
}: {
  control: FormControl;
  columns: number;
  state: FormState;
}): ReactNode {
  const { editor } = state.source;
  const className = clsx('min-w-0', spanClass(control, columns));
  const isHidden = state.live.view.hidden.includes(control.id);
  const view = (
    <div
      className="sw-control"
      data-kind={control.kind}
      data-name={'name' in control ? control.name : undefined}
    >
      <ControlView control={control} state={state} />
    </div>
  );
  if (!editor) return !isHidden && <div className={className}>{view}</div>;
  return (
    <editor.Control control={control} hidden={isHidden} className={className}>
      {view}
    </editor.Control>
  );
}

/** Buttons on their own need no card, and a grid or a chart on its own heads its card with its label. */
function frameClass({ title, placement, controls }: FormSection): string {
  const isUntitled = !title && controls.length > 0;
  if (isUntitled && placement === 'main' && controls.every(({ kind }) => kind === 'button')) return 'min-w-0';
  const isFigure =
    isUntitled &&
    controls.length === 1 &&
    controls.every(({ kind }) => kind === 'chart' || kind === 'outputGrid');
  return clsx(
    cardClass,
    'p-5 @2xl/app:p-6',
    isFigure &&
      '[&_.sw-label]:mb-4 [&_.sw-label]:font-semibold [&_.sw-label]:text-base [&_.sw-label]:tracking-tight',
  );
}

export function SectionView({ section, state }: { section: FormSection; state: FormState }): ReactNode {
  const { editor } = state.source;
  const { hidden } = state.live.view;
  const cells = section.controls.map((control) => (
    <Cell key={control.id} control={control} columns={section.columns} state={state} />
  ));
  const card = (
    <section className={clsx('sw-section @container', frameClass(section))}>
      {section.title && <h2 className="mb-4 break-words font-semibold tracking-tight">{section.title}</h2>}
      <div
        data-columns={section.columns}
        className={clsx(
          'grid grid-cols-1',
          // A figure must stand nearer to its own label than to the next column's.
          section.controls.every(({ kind }) => kind === 'output') ? 'gap-x-12' : 'gap-x-5',
          section.placement === 'main' ? 'gap-y-4' : 'gap-y-3',
          columnClasses[section.columns - 1],
        )}
      >
        {editor ? <editor.Controls section={section}>{cells}</editor.Controls> : cells}
      </div>
    </section>
  );
  if (!editor) return card;
  return (
    <editor.Section section={section} hidden={hidden.includes(section.id)}>
      {card}
    </editor.Section>
  );
}
