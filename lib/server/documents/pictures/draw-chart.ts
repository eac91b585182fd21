import { fileURLToPath } from 'node:url';
import { Resvg } from '@resvg/resvg-js';
import { init } from 'echarts';
import { chartOption } from '@/lib/definition/charts/chart-option';
import { DEFAULT_ACCENT } from '@/lib/definition/schema/theme';
import { accentPalette } from '@/lib/format/theme-colors';
import { toXmlText } from '@/lib/server/documents/package/xml';
import type { ChartFilling } from '@/lib/server/documents/word/filling';
import type { Picture, Size } from './picture';

const paper = { ink: '#16201c', muted: '#59645f', line: '#e3e7e5', surface: '#ffffff', fontFamily: 'Geist' };

/** Looking through the machine's fonts is slow, so it is done only for the scripts that ours lacks. */
const OTHER_SCRIPTS = /[^\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Common}]/u;

function toSvg({ control, data, accent = DEFAULT_ACCENT, culture }: ChartFilling, size: Size): string {
  const option = chartOption(control, data, {
    ...paper,
    accent: accentPalette(accent).light.accent,
    culture,
  });
  const chart = init(null, null, { renderer: 'svg', ssr: true, ...size });
  try {
    // Nobody can scroll a legend on paper.
    chart.setOption({ ...option, legend: { ...option.legend, type: 'plain' } });
    return toXmlText(chart.renderToSVGString());
  } finally {
    chart.dispose();
  }
}

/** The form's own chart, in the light theme, at `quality` times the size that it has on the page. */
export function drawChart(filling: ChartFilling, size: Size): Picture {
  const svg = toSvg(filling, size);
  const font = fileURLToPath(
    new URL('fonts/geist-sans/Geist-Regular.ttf', import.meta.resolve('geist/font')),
  );
  const drawing = new Resvg(svg, {
    fitTo: { mode: 'zoom', value: filling.quality },
    font: {
      fontFiles: [font],
      defaultFontFamily: paper.fontFamily,
      loadSystemFonts: OTHER_SCRIPTS.test(svg),
    },
  });
  return { type: 'png', bytes: drawing.render().asPng() };
}
