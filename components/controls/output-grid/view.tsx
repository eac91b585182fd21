import { type ReactNode, useMemo } from 'react';
import { outdatedClass } from '@/components/controls/outdated-class';
import { useTexts } from '@/components/controls/texts';
import type { DisplayViewProps } from '@/components/controls/view-props';
import { TextGrid } from '@/components/ui/text-grid';
import { cellsOf } from '@/lib/definition/shown-cells';

export function OutputGridView({
  control,
  scene: { outputs, outdated },
}: DisplayViewProps<'outputGrid'>): ReactNode {
  const t = useTexts();
  const { label, name, hasHeader, headers, hideEmptyRows } = control;
  const shown = outputs[name];
  // A schedule has thousands of cells, which must not be rendered again at each keystroke elsewhere.
  const grid = useMemo(() => {
    const cells = cellsOf(shown);
    const rows = cells
      .slice(hasHeader ? 1 : 0)
      .filter((row) => !hideEmptyRows || row.some(({ text }) => text.trim() !== ''));
    if (rows.length === 0) return <p className="text-muted text-sm">{t('form.nothing-to-show')}</p>;
    const header = cells[0]?.map(({ text }, index) => ({
      text: headers?.[index] || (hasHeader ? text : ''),
    }));
    return (
      <TextGrid
        label={label || name}
        header={hasHeader || headers ? header : undefined}
        rows={rows}
        className={outdated ? outdatedClass : undefined}
      />
    );
  }, [shown, label, name, hasHeader, headers, hideEmptyRows, outdated, t]);
  return (
    <>
      {label && <p className="sw-label mb-1.5 font-medium text-sm">{label}</p>}
      {grid}
    </>
  );
}
