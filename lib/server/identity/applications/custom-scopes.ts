import { eq } from 'drizzle-orm';
import { applications } from '@/db/schema/applications';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { type Application, applicationSettingsSchema } from '@/lib/base/identity/application';
import { type CustomScope, customScopeSchema } from '@/lib/base/identity/oauth';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { lockApplication } from './find-application';

function findScope({ settings }: Application, id: string): CustomScope {
  const scope = settings.scopes.find((candidate) => candidate.id === id);
  if (!scope) throw new Refusal('not-found', 'There is no such scope.');
  return scope;
}

async function storeScopes(
  transaction: Transaction,
  application: Application,
  scopes: CustomScope[],
): Promise<void> {
  const settings = parseWith(applicationSettingsSchema, { ...application.settings, scopes });
  await transaction.update(applications).set({ settings }).where(eq(applications.id, application.id));
}

/** Adds a scope, or with `scopeId` changes one. Tokens hold scopes by name, so a name never changes. */
export async function saveScope(
  actor: Actor,
  applicationId: string,
  input: unknown,
  scopeId?: string,
): Promise<CustomScope> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const application = await lockApplication(transaction, applicationId);
    const { scopes } = application.settings;
    const before = scopeId === undefined ? undefined : findScope(application, scopeId);
    const scope = before
      ? { ...before, ...parseWith(customScopeSchema.omit({ id: true, name: true }), input) }
      : parseWith(customScopeSchema, input);
    if (!before && scopes.some(({ id, name }) => name === scope.name || id === scope.id))
      throw Refusal.field('name', 'The application already has this scope.');
    const changed = before ? scopes.with(scopes.indexOf(before), scope) : [...scopes, scope];
    await storeScopes(transaction, application, changed);
    const detail = `${application.name}: scope ${scope.name}`;
    await audit(transaction, actor, { action: 'application.saved', detail });
    return scope;
  });
}

export async function deleteScope(actor: Actor, applicationId: string, scopeId: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const application = await lockApplication(transaction, applicationId);
    const scope = findScope(application, scopeId);
    const others = application.settings.scopes.filter((other) => other !== scope);
    await storeScopes(transaction, application, others);
    const detail = `${application.name}: deleted the scope ${scope.name}`;
    await audit(transaction, actor, { action: 'application.saved', detail });
  });
}
