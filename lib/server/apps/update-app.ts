import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { appDrafts, apps } from '@/db/schema/apps';
import { inWorkspace } from '@/db/transactions';
import { accessModes } from '@/lib/base/access-modes';
import { displayNameSchema } from '@/lib/base/display-name';
import { embedOriginsSchema } from '@/lib/base/embed-origins';
import { type EngineName, engineNames } from '@/lib/base/engines';
import { Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { currentEnvironment, runOnUpload } from '@/lib/server/platform/calc-pool/calc-pool';
import { readStoredFile } from '@/lib/server/platform/files';
import { findApp } from './find-app';
import type { AppWithDraft } from './to-app-resource';
import { type Draft, readDraft } from './versions';

export const appChangesSchema = z.strictObject({
  name: displayNameSchema.optional(),
  access: z.enum(accessModes).optional(),
  embedOrigins: embedOriginsSchema.optional(),
  engine: z.enum(engineNames).optional(),
});

async function checkWith(
  engine: EngineName,
  { workspaceId, workbookId, definition }: Draft,
): Promise<Pick<Draft, 'facts' | 'checkReport'>> {
  const { content } = await readStoredFile(workspaceId, workbookId);
  const environment = currentEnvironment(definition.timeZone);
  const { facts, checkReport } = await runOnUpload({ workspaceId, content, engine }, 'inspect', {
    environment,
    definition,
  });
  return { facts, checkReport };
}

/** Name, access and embedding apply at once. The engine belongs to the draft, which is checked again with it. */
export async function updateApp(actor: Actor, id: string, input: unknown): Promise<AppWithDraft> {
  const before = await inWorkspace(actor.workspaceId, async (transaction) =>
    readDraft(transaction, await findApp(transaction, { id })),
  );
  requirePermission(actor, 'update:apps');
  const { name, access, embedOrigins, engine } = parseWith(appChangesSchema, input);
  const checked = engine && engine !== before.engine ? await checkWith(engine, before) : undefined;

  return inWorkspace(actor.workspaceId, async (transaction) => {
    const locked = await findApp(transaction, { id }, { lock: true });
    if (name || access || embedOrigins)
      await transaction.update(apps).set({ name, access, embedOrigins }).where(eq(apps.id, id));
    if (checked) {
      const { revision } = await readDraft(transaction, locked);
      if (revision !== before.revision)
        throw new Refusal('conflict', 'Someone else changed this app just now. Try again.');
      await transaction
        .update(appDrafts)
        .set({ engine, ...checked, revision: revision + 1, updatedAt: new Date() })
        .where(eq(appDrafts.appId, id));
    }
    const app = await findApp(transaction, { id });
    const changes = [
      app.name !== locked.name && `name: ${app.name}, was ${locked.name}`,
      app.access !== locked.access && `access: ${app.access}, was ${locked.access}`,
      String(app.embedOrigins) !== String(locked.embedOrigins) &&
        `embedding: ${app.embedOrigins.join(', ') || 'no site'}`,
      checked && `engine: ${engine}, was ${before.engine}`,
    ].filter(Boolean);
    if (changes.length > 0)
      await audit(transaction, actor, { action: 'app.changed', app, detail: changes.join('; ') });
    return { app, draft: await readDraft(transaction, app) };
  });
}
