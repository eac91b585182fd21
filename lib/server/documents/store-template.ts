import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { describeBytes } from '@/lib/base/limits';
import { toStorableText } from '@/lib/base/storable-text';
import type { ExcelTemplate } from '@/lib/definition/documents/map-ranges';
import type { WordTemplate } from '@/lib/definition/documents/map-stubs';
import { MOST_STUBS } from '@/lib/definition/documents/schema';
import type { Actor } from '@/lib/server/access/actor';
import { draftFor } from '@/lib/server/apps/draft-for';
import { config } from '@/lib/server/platform/config';
import { type StoredFile, storeFile } from '@/lib/server/platform/files';
import { readFormUpload } from '@/lib/server/platform/http/read-upload';
import { runInThread } from './thread/run-in-thread';

// A template is stored by itself. It becomes part of the app once the draft's definition refers to it.

async function readUpload({ workspaceId }: Actor, request: Request): Promise<StoredFile> {
  const limit = config().limits.templateBytes;
  const tooLarge = `The template is over the limit of ${describeBytes(limit)}. Use fewer or smaller pictures.`;
  const { file } = await readFormUpload(request, { field: 'template', workspaceId, limit, tooLarge });
  return { ...file, name: toStorableText(file.name.replace(/^.*[\\/]|\p{C}/gu, '').slice(-255)) };
}

async function store(
  { workspaceId }: Actor,
  appId: string,
  upload: StoredFile,
): Promise<{ file: string; fileName: string }> {
  const file = await inWorkspace(workspaceId, (transaction) =>
    storeFile(transaction, { appId, role: 'template' }, upload),
  );
  return { file, fileName: upload.name };
}

export async function storeWordTemplate(
  actor: Actor,
  appId: string,
  request: Request,
): Promise<WordTemplate> {
  await draftFor(actor, appId, 'update:apps');
  const upload = await readUpload(actor, request);
  const stubs = await runInThread(actor.workspaceId, 'findStubs', upload.content);
  if (stubs.length > MOST_STUBS) {
    throw new Refusal(
      'limit-exceeded',
      `This template has more than ${MOST_STUBS} different stubs. Split it into several.`,
    );
  }
  return { ...(await store(actor, appId, upload)), stubs };
}

export async function storeExcelTemplate(
  actor: Actor,
  appId: string,
  request: Request,
): Promise<ExcelTemplate> {
  const { facts } = await draftFor(actor, appId, 'update:apps');
  const upload = await readUpload(actor, request);
  const { date1904, ...found } = await runInThread(actor.workspaceId, 'describeTemplate', upload.content);
  if (date1904 !== facts.date1904) {
    const remedy = `In Excel, turn ${facts.date1904 ? 'on' : 'off'} "Use 1904 date system" under File > Options > Advanced.`;
    throw new Refusal(
      'unusable-template',
      `This template counts dates from another year than the app's workbook. ${remedy}`,
    );
  }
  return { ...(await store(actor, appId, upload)), ...found };
}
