import { defaultEngine } from '@/lib/base/engines';
import { Refusal } from '@/lib/base/errors';
import { runOnUpload } from '@/lib/server/platform/calc-pool/calc-pool';
import type { ListField, ListRow } from '@/lib/server/platform/calc-pool/tasks/read-lists';
import { chunksOf } from '@/lib/server/platform/csv/chunks-of';
import { withoutFormulaGuard } from '@/lib/server/platform/csv/csv-line';
import { FALLBACK_ENCODING, isSpreadsheet } from '@/lib/server/platform/csv/encoding';
import { openCsv } from '@/lib/server/platform/csv/open-csv';

export interface FileRow extends ListRow {
  /** Why the row could not be split into its fields. */
  problem?: string;
}

/** Rows under headings: a CSV file, or one sheet of a workbook. */
export interface FileList {
  name: string;
  headings: string[];
  delimiter: string;
  date1904: boolean;
  rows(): AsyncIterable<FileRow> | Iterable<FileRow>;
}

const ROWS_SEARCHED = 50;

export function textOf(field: ListField | undefined = ''): string {
  return typeof field === 'string' ? field : 'text' in field ? field.text : '';
}

/** As in a CSV file, the header is the row with the most known headings, and what is above it is a title. */
function underHeader(
  rows: ListRow[],
  isKnown: (heading: string) => boolean,
): Pick<FileList, 'headings' | 'rows'> {
  const candidates = rows.slice(0, ROWS_SEARCHED).map(({ fields }, index) => {
    const headings = Array.from(fields, (field) => textOf(field).trim());
    return { index, headings, known: headings.filter((heading) => heading && isKnown(heading)).length };
  });
  const filled = ({ headings }: { headings: string[] }): number => headings.filter(Boolean).length;
  const [{ index, headings } = { index: 0, headings: [] }] = candidates.sort(
    (a, b) => b.known - a.known || (a.known > 0 ? 0 : filled(b) - filled(a)),
  );
  const check = (row: ListRow): FileRow =>
    row.fields.some((_, column) => !headings[column])
      ? { ...row, problem: 'It has a value in a column with no heading.' }
      : row;
  return { headings, rows: () => rows.slice(index + 1).map(check) };
}

/** By its content, whatever its name says. */
export async function openLists(
  workspaceId: string,
  content: Uint8Array,
  isKnown: (heading: string) => boolean,
  encoding: string | undefined,
): Promise<{ lists: FileList[]; notes: string[] }> {
  if (isSpreadsheet(content)) {
    const { sheets, date1904 } = await runOnUpload(
      { workspaceId, content, engine: defaultEngine },
      'readLists',
      null,
    );
    const filled = sheets.filter(({ rows }) => rows.length > 0);
    if (filled.length === 0)
      throw new Refusal('invalid-input', 'The workbook is empty. Its first row must name the inputs.');
    // Numbers that a sheet holds as text get no benefit of the doubt, as in a file with semicolons.
    return {
      lists: filled.map(({ name, rows }) => ({
        name,
        date1904,
        delimiter: ';',
        ...underHeader(rows, isKnown),
      })),
      notes: [],
    };
  }
  const file = await openCsv(() => chunksOf(content), {
    isKnownHeading: isKnown,
    encoding,
    keepsBadRows: true,
  });
  async function* rows(): AsyncGenerator<FileRow> {
    for await (const row of file.rows()) yield { ...row, fields: row.fields.map(withoutFormulaGuard) };
  }
  const isAssumed = file.encoding === FALLBACK_ENCODING && !encoding;
  return {
    lists: [{ ...file, rows, name: '', date1904: false }],
    notes: isAssumed
      ? [
          `The file is not in UTF-8, so it was read as ${FALLBACK_ENCODING}. If letters look wrong, choose its encoding.`,
        ]
      : [],
  };
}
