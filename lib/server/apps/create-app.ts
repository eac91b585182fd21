import { z } from 'zod';
import { appDrafts, apps } from '@/db/schema/apps';
import { inWorkspace } from '@/db/transactions';
import { displayNameSchema } from '@/lib/base/display-name';
import { defaultEngine, engineNames } from '@/lib/base/engines';
import { parseWith } from '@/lib/base/parse-with';
import { claimSlug, slugify } from '@/lib/base/slug';
import { timeZoneSchema } from '@/lib/definition/schema/time-zone';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { detectActions } from '@/lib/server/custom-actions/detect-hooks';
import { insertApplication } from '@/lib/server/identity/applications/find-application';
import { currentEnvironment, runOnUpload } from '@/lib/server/platform/calc-pool/calc-pool';
import { type StoredFile, storeFile } from '@/lib/server/platform/files';
import { requireRoom } from '@/lib/server/platform/quotas';
import { adoptDesign, type GivenDesign } from './adopt-design';
import { findApp } from './find-app';
import type { AppWithDraft } from './to-app-resource';
import { readDraft } from './versions';

const newAppSchema = z.object({
  name: displayNameSchema.optional(),
  timeZone: timeZoneSchema.default('UTC'),
  engine: z.enum(engineNames).default(defaultEngine),
});

/** `solar_quote.xlsx` gives "Solar quote". */
function nameFromFile(fileName: string): string {
  const words = fileName
    .replace(/^.*[\\/]|\.\w+$/g, '')
    .replace(/[-_+\s]+/g, ' ')
    .trim()
    .slice(0, 100);
  return displayNameSchema.catch('Untitled app').parse(words.charAt(0).toUpperCase() + words.slice(1));
}

/** Makes an app whose draft is the given design, or else the one proposed for the workbook. */
export async function createApp(
  actor: Actor,
  workbook: StoredFile,
  settings: unknown = {},
  design?: GivenDesign,
): Promise<AppWithDraft> {
  requirePermission(actor, 'create:apps');
  const { name = nameFromFile(workbook.name), timeZone, engine } = parseWith(newAppSchema, settings);
  const environment = currentEnvironment(timeZone);
  const inspected = await runOnUpload(
    { workspaceId: actor.workspaceId, content: workbook.content, engine },
    'inspect',
    {
      definition: design?.definition,
      environment,
    },
  );
  const actions = design && (await detectActions(actor.workspaceId, design.definition));
  const facts = { ...inspected.facts, actions };

  return inWorkspace(actor.workspaceId, async (transaction) => {
    await requireRoom(transaction, 'apps');
    const appId = await claimSlug(slugify(name, 'app'), async (slug) => {
      const [claimed] = await transaction
        .insert(apps)
        .values({ slug, name })
        .onConflictDoNothing()
        .returning();
      return claimed?.id;
    });
    await insertApplication(transaction, { id: appId, appId });
    const workbookId = await storeFile(transaction, { appId, role: 'workbook' }, workbook);
    const definition = design ? await adoptDesign(transaction, appId, design) : inspected.definition;
    await transaction
      .insert(appDrafts)
      .values({ appId, workbookId, engine, ...inspected, definition, facts });
    const app = await findApp(transaction, { id: appId });
    await audit(transaction, actor, { action: 'app.created', app, detail: workbook.name });
    return { app, draft: await readDraft(transaction, app) };
  });
}
