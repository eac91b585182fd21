import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import type { ExportOutline } from '@/lib/definition/documents/export-outline';
import { printFormats } from '@/lib/definition/documents/schema';
import { ModelRun } from '@/lib/server/apps/model-run';
import { exportFile } from '@/lib/server/documents/export';
import type { Occasion, ProducedFile } from '@/lib/server/documents/occasion';
import { overrideStubs } from '@/lib/server/documents/override-stubs';
import { preparePrint, printFile, producePrint } from '@/lib/server/documents/print';
import { runInThread } from '@/lib/server/documents/thread/run-in-thread';
import { admit, chooseSource } from './admit';
import { evaluate } from './evaluate';
import { type Call, calculateSchema } from './request';

// A document, a print process or an export made on request, from the draft unless a version is named. Nothing is stored.

export const renderExportSchema = calculateSchema.omit({ outputs: true });
export const renderPrintSchema = renderExportSchema.extend({ format: z.enum(printFormats).optional() });

export const renderDocumentSchema = renderPrintSchema.extend({
  // Kept as entries, as the inputs are.
  stubs: z
    .custom<object>(
      (given) => typeof given === 'object' && given !== null && !Array.isArray(given),
      'Must be an object of keys and texts.',
    )
    .meta({
      type: 'object',
      description: 'Texts by key, in place of the mapping.',
      additionalProperties: { type: 'string' },
    })
    .default({})
    .transform((given) => Object.entries(given))
    .pipe(
      z.array(z.tuple([z.string(), z.union([z.string(), z.number().transform(String)], 'Must be text.')])),
    ),
});

async function begin<Request extends z.infer<typeof renderExportSchema>>(
  call: Call,
  schema: z.ZodType<Request>,
  body: unknown,
): Promise<[Occasion, Request]> {
  const app = await admit(call, 'calculate');
  const request = parseWith(schema, body);
  const source = await chooseSource(call, app, request.version ?? 'draft');
  const { run, inputs, answers, problems } = await evaluate(
    call,
    new ModelRun(source),
    request.inputs,
    'calculate',
  );
  if (problems.length > 0) throw Refusal.of('invalid-input', problems);
  const uploads = [...answers].flatMap(([{ name }, answer]) =>
    (answer.uploads ?? []).map(({ id }) => ({ input: name.name, fileId: id })),
  );
  return [{ run, inputs, uploads }, request];
}

export async function renderDocument(call: Call, id: string, body: unknown): Promise<ProducedFile> {
  const [occasion, { format = 'pdf', stubs }] = await begin(call, renderDocumentSchema, body);
  const document = occasion.run.source.definition.documents.find((other) => other.id === id);
  if (!document) throw new Refusal('not-found', 'This app has no such document.');
  const { title } = document;
  const request = await preparePrint(occasion, {
    id,
    title,
    format,
    fileName: '',
    documents: [{ document: id, enabled: 'always' }],
  });
  return producePrint({
    ...request,
    fillings: request.fillings.map((filling) => overrideStubs(filling, document, stubs)),
  });
}

export async function renderPrint(call: Call, id: string, body: unknown): Promise<ProducedFile> {
  const [occasion, { format }] = await begin(call, renderPrintSchema, body);
  return printFile(occasion, id, { format });
}

export async function renderExport(call: Call, id: string, body: unknown): Promise<ProducedFile> {
  const [occasion] = await begin(call, renderExportSchema, body);
  return exportFile(occasion, id);
}

export async function outlineExport(call: Call, id: string, body: unknown): Promise<ExportOutline> {
  const [occasion] = await begin(call, renderExportSchema, body);
  const { bytes } = await exportFile(occasion, id);
  return runInThread(call.actor.workspaceId, 'outlineWorkbook', {
    bytes,
    culture: occasion.run.source.definition.culture,
  });
}
