import { clsx } from 'clsx';
import { BarChart, LineChart, PieChart, ScatterChart } from 'echarts/charts';
import { GridComponent, LegendComponent, TooltipComponent } from 'echarts/components';
import { type EChartsType, init, use as register } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useTexts } from '@/components/controls/texts';
import type { DisplayViewProps } from '@/components/controls/view-props';
import { TextGrid } from '@/components/ui/text-grid';
import { type ChartData, chartDataOf } from '@/lib/definition/charts/chart-data';
import { chartOption } from '@/lib/definition/charts/chart-option';

register([
  BarChart,
  LineChart,
  PieChart,
  ScatterChart,
  GridComponent,
  LegendComponent,
  TooltipComponent,
  SVGRenderer,
]);

/** The same numbers for those who cannot see the chart, or want them exactly. */
function Figures({ label, data }: { label: string; data: ChartData }): ReactNode {
  const t = useTexts();
  const [isOpen, setIsOpen] = useState(false);
  const header = [data.categoryTitle, ...data.series.map((series) => series.label)].map((text) => ({ text }));
  const rows = data.categories.map(({ text }, index) => [
    { text },
    ...data.series.flatMap(({ cells }) => cells[index] ?? []),
  ]);
  return (
    <details onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary className="disclosure text-muted">{t('chart.show-figures')}</summary>
      {isOpen && <TextGrid label={t('chart.figures', { label })} header={header} rows={rows} />}
    </details>
  );
}

export function ChartView({
  control,
  scene: { outputs, culture, outdated },
}: DisplayViewProps<'chart'>): ReactNode {
  const t = useTexts();
  const box = useRef<HTMLDivElement>(null);
  const chart = useRef<EChartsType>(undefined);
  const data = useMemo(() => chartDataOf(control, outputs), [control, outputs]);
  const label = control.label || t('chart.untitled');

  useEffect(() => {
    if (!box.current) return;
    const drawn = init(box.current, undefined, { renderer: 'svg' });
    const resizing = new ResizeObserver(() => drawn.resize());
    resizing.observe(box.current);
    chart.current = drawn;
    return () => {
      resizing.disconnect();
      drawn.dispose();
    };
  }, []);

  useEffect(() => {
    function draw(): void {
      if (!box.current) return;
      const style = getComputedStyle(box.current);
      const color = (name: string): string => style.getPropertyValue(`--color-${name}`);
      const colors = {
        accent: color('accent'),
        ink: color('ink'),
        muted: color('muted'),
        line: color('line'),
        surface: color('surface'),
      };
      chart.current?.setOption(
        chartOption(control, data, { ...colors, fontFamily: style.fontFamily, culture }),
        { notMerge: true },
      );
    }
    draw();
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    scheme.addEventListener('change', draw);
    return () => scheme.removeEventListener('change', draw);
  }, [control, data, culture]);

  return (
    <figure className="flex flex-col gap-1.5">
      {control.label && <figcaption className="sw-label font-medium text-sm">{control.label}</figcaption>}
      <div
        ref={box}
        role="img"
        aria-label={t('chart.description', { label, type: control.type })}
        className={clsx(outdated && 'opacity-40')}
        style={{ height: control.height }}
      />
      {data.categories.length > 0 ? (
        <Figures label={label} data={data} />
      ) : (
        <p className="text-muted text-sm">{t('chart.nothing')}</p>
      )}
    </figure>
  );
}
