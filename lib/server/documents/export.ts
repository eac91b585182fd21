import { Refusal } from '@/lib/base/errors';
import { exportUses } from '@/lib/definition/documents/document-uses';
import { toRefInput } from '@/lib/server/apps/model-run';
import { readStoredFile } from '@/lib/server/platform/files';
import type { ExportJob } from './excel/export-job';
import { fileNameOf } from './file-name';
import { contentTypes, type Occasion, type ProducedFile } from './occasion';
import { refuseBroken, StubValues } from './stub-values';
import { runInThread } from './thread/run-in-thread';

/** Everything that goes into an exported workbook, and what may come out of it. */
export interface ExportRequest extends ExportJob {
  workspaceId: string;
  appId: string;
  fileName: string;
  /** The stored file that is filled. */
  source: { file: string; role: 'workbook' | 'template' };
}

export async function prepareExport(occasion: Occasion, exportId: string): Promise<ExportRequest> {
  const { source, environment } = occasion.run;
  const chosen = source.definition.exports.find(({ id }) => id === exportId);
  if (!chosen) throw new Refusal('not-found', 'This app has no such export.');
  refuseBroken(source, [exportId]);
  const { template, sheets, keepsFormulas, keepsHidden, keepsChartPoints } = chosen;
  const values = await StubValues.read(occasion, exportUses(source, chosen));
  const results = template ? [] : occasion.run.replacements.map(toRefInput);
  const ranges = (template?.ranges ?? [])
    .filter(({ active, name }) => active && name !== '')
    .map(({ key, name, overwriteFormula }) => {
      const { value } = values.shown(name);
      return { ref: key, values: Array.isArray(value) ? value : [[value]], overwriteFormula };
    });
  return {
    workspaceId: source.workspaceId,
    appId: source.appId,
    fileName: fileNameOf(chosen, values, 'xlsx'),
    source: template
      ? { file: template.file, role: 'template' }
      : { file: source.workbookId, role: 'workbook' },
    engine: source.engine,
    environment,
    inputs: template ? [] : occasion.run.allInputs(occasion.inputs),
    results,
    ranges,
    sheets,
    // Excel would calculate on from a replaced result, and so show other numbers than the app.
    keepsFormulas: keepsFormulas && results.length === 0,
    keepsHidden,
    keepsChartPoints,
  };
}

export async function produceExport({
  workspaceId,
  appId,
  fileName,
  source,
  ...job
}: ExportRequest): Promise<ProducedFile> {
  const { content } = await readStoredFile(workspaceId, source.file, { appId, role: source.role });
  return {
    fileName,
    contentType: contentTypes.xlsx,
    bytes: await runInThread(workspaceId, 'exportWorkbook', { bytes: content, job }),
  };
}

export async function exportFile(occasion: Occasion, exportId: string): Promise<ProducedFile> {
  return produceExport(await prepareExport(occasion, exportId));
}
