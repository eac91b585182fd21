import { Refusal } from '@/lib/base/errors';
import { isTrue } from '@/lib/definition/conditions';
import { printUses } from '@/lib/definition/documents/document-uses';
import type { Print, PrintFormat, SignatureType } from '@/lib/definition/documents/schema';
import { config } from '@/lib/server/platform/config';
import { type FileOwner, readStoredFile } from '@/lib/server/platform/files';
import { convertToPdf } from '@/lib/server/platform/pdf/convert-to-pdf';
import { fileNameOf } from './file-name';
import { contentTypes, type Occasion, type ProducedFile } from './occasion';
import { refuseBroken, StubValues } from './stub-values';
import { runInThread } from './thread/run-in-thread';
import { anchorOf, namesRead, toFilling } from './to-filling';
import type { Filling } from './word/filling';

export interface SignatureAnchor {
  key: string;
  /** The text that stands in the file. */
  anchor: string;
  type: SignatureType;
  /** From 1. */
  signer: number;
}

/** Everything that a print will say. Producing it reads nothing more from the workbook. */
export interface PrintRequest {
  workspaceId: string;
  appId: string;
  fileName: string;
  format: PrintFormat;
  fillings: Filling[];
  signatures: SignatureAnchor[];
}

export interface PrintedFile extends ProducedFile {
  signatures: SignatureAnchor[];
}

interface PrintOptions {
  /** In place of the process's own. */
  format?: PrintFormat;
}

/** `wanted` is the id of a print process, or a process that is not in the definition. */
export async function preparePrint(
  occasion: Occasion,
  wanted: string | Print,
  options: PrintOptions = {},
): Promise<PrintRequest> {
  const { source } = occasion.run;
  const print =
    typeof wanted === 'string' ? source.definition.prints.find(({ id }) => id === wanted) : wanted;
  if (!print) throw new Refusal('not-found', 'This app has no such print process.');
  const listed = print.documents.flatMap(({ document: id, enabled }) => {
    const document = source.definition.documents.find((other) => other.id === id);
    return document && enabled !== 'never' ? { document, enabled } : [];
  });
  refuseBroken(source, [print.id, ...listed.map(({ document }) => document.id)]);
  const values = await StubValues.read(occasion, [
    ...printUses(source, print),
    ...listed.flatMap(({ document }) => namesRead(source, document)),
  ]);

  const printed = listed
    .filter(({ enabled }) => typeof enabled === 'string' || isTrue(values.shown(enabled.name)))
    .map(({ document }) => ({ document, filling: toFilling(document, values) }))
    .filter(({ filling }) => filling.copies.length > 0);
  const signatures = printed.flatMap(({ document }) =>
    document.stubs.flatMap((stub) =>
      stub.kind === 'text' && stub.active && stub.signature
        ? { key: stub.key, anchor: anchorOf(stub.key), ...stub.signature }
        : [],
    ),
  );
  const { format = print.format } = options;
  return {
    workspaceId: source.workspaceId,
    appId: source.appId,
    fileName: fileNameOf(print, values, format),
    format,
    fillings: printed.map(({ filling }) => filling),
    signatures: [...new Map(signatures.map((signature) => [signature.key, signature])).values()],
  };
}

function checkSize({ fillings }: PrintRequest): void {
  const copies = fillings.reduce((sum, filling) => sum + filling.copies.length, 0);
  if (copies === 0) {
    throw new Refusal(
      'nothing-to-print',
      'With these inputs there is nothing to print: each template is switched off or has no rows.',
    );
  }
  const { printCopies } = config().limits;
  if (copies > printCopies) {
    throw new Refusal(
      'limit-exceeded',
      `This would print ${copies} documents, more than the limit of ${printCopies}. Use fewer rows.`,
    );
  }
}

async function readFiles({ workspaceId, appId, fillings }: PrintRequest): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  async function read(id: string | undefined, role: FileOwner['role']): Promise<void> {
    if (id && !files.has(id)) files.set(id, (await readStoredFile(workspaceId, id, { appId, role })).content);
  }
  for (const { template, pictures } of fillings) {
    await read(template, 'template');
    for (const picture of Object.values(pictures))
      if (picture.kind === 'upload') await read(picture.file, 'upload');
  }
  return files;
}

export async function producePrint(request: PrintRequest): Promise<PrintedFile> {
  const { workspaceId, fillings, format, fileName, signatures } = request;
  checkSize(request);
  const pieces: Uint8Array[] = [];
  for (const docx of await runInThread(workspaceId, 'fill', {
    fillings,
    format,
    files: await readFiles(request),
  })) {
    pieces.push(format === 'pdf' ? await convertToPdf(workspaceId, docx) : docx);
  }
  const [first, ...others] = pieces;
  const bytes = first && others.length === 0 ? first : await runInThread(workspaceId, 'joinPdfs', pieces);
  return { fileName, contentType: contentTypes[format], bytes, signatures };
}

export async function printFile(
  occasion: Occasion,
  printId: string,
  options?: PrintOptions,
): Promise<PrintedFile> {
  return producePrint(await preparePrint(occasion, printId, options));
}
