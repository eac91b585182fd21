import { inWorkspace } from '@/db/transactions';
import { workingControls } from '@/lib/definition/bindings';
import { neverVisible } from '@/lib/definition/conditions';
import type { Control } from '@/lib/definition/controls';
import { type Design, findName, type ResolvedName } from '@/lib/definition/design';
import { plainSpelling } from '@/lib/definition/documents/map-stubs';
import { findStubs } from '@/lib/format/stubs/find-stubs';
import { accentPalette } from '@/lib/format/theme-colors';
import type { Actor } from '@/lib/server/access/actor';
import { draftFor } from '@/lib/server/apps/draft-for';
import { findApp } from '@/lib/server/apps/find-app';
import type { StoredFile } from '@/lib/server/platform/files';
import { toFileName } from './file-name';
import { toXmlText } from './package/xml';
import { field, type ParagraphStyle, paragraph, placeholder, run, table } from './word/write/blocks';
import { writeDocx } from './word/write/write-docx';

/** Word's own limit is 63, but more than these do not fit on a page. */
const MOST_COLUMNS = 12;

const isStubName = (text: string): boolean => findStubs(`{{${text}}}`)[0]?.name === text;
const toWord = (text: string): string =>
  text.replace(/[^\p{L}\p{N}]+(.?)/gu, (_, first: string) => first.toUpperCase());
const text = (content: string, style: ParagraphStyle, align?: 'right'): string =>
  paragraph(toXmlText(content), style, align);

function isOnlyChartCalled(design: Design, word: string): boolean {
  const charts = workingControls(design).filter(({ control }) => control.kind === 'chart');
  return charts.filter(({ control }) => plainSpelling(control.label) === plainSpelling(word)).length <= 1;
}

function repeatingTable({ name, range }: ResolvedName, hasHeader: boolean): string {
  const columns = Array.from({ length: Math.min(range.columns, MOST_COLUMNS) }, (_, index) => {
    const { heading = '', type } = range.columnFacts?.[index] ?? {};
    const isUnique =
      range.columnFacts?.filter((other) => plainSpelling(other.heading ?? '') === plainSpelling(heading))
        .length === 1;
    const word = hasHeader && isUnique && toWord(heading) ? toWord(heading) : String(index + 1);
    return {
      heading,
      stub: `{{${name}.${word}}}`,
      align: type === 'number' && index > 0 ? ('right' as const) : undefined,
    };
  });
  const header = columns.map(({ heading, align }) => text(heading, 'ColumnHead', align));
  const row = columns.map(({ stub, align }) => text(stub, 'Cell', align));
  return table(hasHeader ? [header, row] : [row], { shares: columns.map(() => 1), hasHeader });
}

/** A label with its value, or else blocks of their own. */
function contentOf(
  design: Design,
  control: Control,
  index: number,
): { row: string[] } | { blocks: string[] } | undefined {
  const caption = control.label ? [paragraph([run(toXmlText(control.label), { bold: true })], 'Note')] : [];
  if (control.kind === 'chart') {
    const key =
      [toWord(control.label), toWord(control.id)].find(
        (word) => isStubName(word) && isOnlyChartCalled(design, word),
      ) ?? `Chart${index + 1}`;
    return { blocks: [...caption, paragraph([placeholder(index + 1, `{{${key}}}`, 640, 280)])] };
  }
  const name = 'name' in control ? findName(design, control.name) : undefined;
  if (!name || !isStubName(name.name)) return undefined;
  if ('hasHeader' in control)
    return { blocks: [...caption, repeatingTable(name, control.hasHeader), text('', 'Note')] };
  return { row: [text(control.label || name.label, 'Label'), text(`{{${name.name}}}`, 'Cell')] };
}

/** A Word document with every value, table and chart of the form, for an author to restyle. */
function writeStarterTemplate(design: Design, title: string): Uint8Array {
  const controls = workingControls(design).filter(({ control }) => !neverVisible(design).has(control.id));
  const contents = controls.flatMap(({ control, section, page }, index) => {
    const content = contentOf(design, control, index);
    return content ? { heading: section.title || page.title, ...content } : [];
  });
  const body = [...Map.groupBy(contents, ({ heading }) => heading)].flatMap(([heading, own]) => {
    const rows = own.flatMap((content) => ('row' in content ? [content.row] : []));
    const values = rows.length > 0 ? [table(rows, { shares: [1, 1] }), text('', 'Note')] : [];
    return [
      text(heading, 'Heading1'),
      ...values,
      ...own.flatMap((content) => ('blocks' in content ? content.blocks : [])),
    ];
  });
  const { theme, culture } = design.definition;
  return writeDocx({
    body: [text(title, 'Title'), text('{{PrintDate}}', 'Subtitle'), ...body],
    footer: [paragraph([field('PAGE'), run(' / '), field('NUMPAGES')], 'Note', 'right')],
    accent: theme.color && accentPalette(theme.color).light.accentInk,
    paper: /-(US|CA|MX)$/.test(culture) ? 'letter' : 'a4',
  });
}

export async function makeStarterTemplate(actor: Actor, appId: string): Promise<StoredFile> {
  const draft = await draftFor(actor, appId, 'read:apps');
  const { name } = await inWorkspace(actor.workspaceId, (transaction) => findApp(transaction, { id: appId }));
  return { name: toFileName(name, 'docx'), content: writeStarterTemplate(draft, name) };
}
