import { inWorkspace } from '@/db/transactions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import { brokenBindings } from '@/lib/definition/broken-bindings';
import { definitionSchema } from '@/lib/definition/definition';
import { lostNames, lostProblems } from '@/lib/definition/lost-names';
import type { ReplacementReport } from '@/lib/definition/replacement';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { currentEnvironment, runOnUpload } from '@/lib/server/platform/calc-pool/calc-pool';
import { readStoredFile, storeFile } from '@/lib/server/platform/files';
import { readWorkbookUpload } from '@/lib/server/platform/http/read-upload';
import { findApp } from './find-app';
import { overwriteDraft } from './overwrite-draft';
import type { AppWithDraft } from './to-app-resource';
import { type Draft, readDraft } from './versions';

/** Each is read and compared in full. */
const MOST_EARLIER_WORKBOOKS = 4;

/** A name that the wrong file lost is found again in the right one, by way of the workbook that last had it. */
async function readEarlier(draft: Draft): Promise<{ id: string; content: Uint8Array }[]> {
  const lostIn = lostNames(draft.definition).flatMap(({ lost }) => lost?.workbookId ?? []);
  const ids = [...new Set([draft.workbookId, ...lostIn])].slice(0, MOST_EARLIER_WORKBOOKS);
  const reading = ids.map((id) =>
    readStoredFile(draft.workspaceId, id, { appId: draft.appId, role: 'workbook' }).then(
      ({ content }) => [{ id, content }],
      (error) => {
        // An imported app comes without its earlier workbooks.
        if (isRefusal(error) && id !== draft.workbookId) return [];
        throw error;
      },
    ),
  );
  return (await Promise.all(reading)).flat();
}

/** Gives the draft the uploaded workbook, and keeps its design. Published versions keep theirs. */
export async function replaceWorkbook(
  actor: Actor,
  id: string,
  request: Request,
): Promise<AppWithDraft & { report: ReplacementReport }> {
  const before = await inWorkspace(actor.workspaceId, async (transaction) =>
    readDraft(transaction, await findApp(transaction, { id })),
  );
  requirePermission(actor, 'update:apps');
  const { file } = await readWorkbookUpload(request, actor.workspaceId);
  const { engine } = before;
  const { changes, ...inspected } = await runOnUpload(
    { workspaceId: actor.workspaceId, content: file.content, engine },
    'replace',
    {
      definition: before.definition,
      earlier: await readEarlier(before),
      environment: currentEnvironment(before.definition.timeZone),
    },
  );
  const definition = parseWith(definitionSchema, inspected.definition);

  return inWorkspace(actor.workspaceId, async (transaction) => {
    const app = await findApp(transaction, { id }, { lock: true });
    if ((await readDraft(transaction, app)).revision !== before.revision) {
      throw new Refusal(
        'conflict',
        'Someone changed the draft while the workbook was being read. Upload it again.',
      );
    }
    const workbookId = await storeFile(transaction, { appId: app.id, role: 'workbook' }, file);
    const draft = await overwriteDraft(transaction, app, before, {
      ...inspected,
      facts: { ...inspected.facts, actions: before.facts.actions },
      definition,
      workbookId,
      engine,
    });
    await audit(transaction, actor, { action: 'app.replaced', app, detail: file.name });
    const problems = [...lostProblems(definition), ...brokenBindings(draft)];
    return { app, draft, report: { ...changes, problems } };
  });
}
