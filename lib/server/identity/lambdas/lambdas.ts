import { eq } from 'drizzle-orm';
import { lambdas } from '@/db/schema/federation';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { type Lambda, lambdaSchema } from '@/lib/base/identity/lambda';
import { isId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import { toStorableText } from '@/lib/base/storable-text';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { selectApplications } from '@/lib/server/identity/applications/find-application';
import { chosenIdIn, requireInserted } from '@/lib/server/identity/chosen-id';
import { selectProviders } from '@/lib/server/identity/federation/provider';
import { faultIn } from './run-lambda';

const columns = {
  id: lambdas.id,
  name: lambdas.name,
  type: lambdas.type,
  body: lambdas.body,
  debug: lambdas.debug,
};

export async function findLambda(transaction: Transaction, id: string): Promise<Lambda> {
  const [lambda] = isId(id) ? await transaction.select(columns).from(lambdas).where(eq(lambdas.id, id)) : [];
  if (!lambda) throw new Refusal('not-found', 'There is no such lambda.');
  return lambda;
}

export async function listLambdas(actor: Actor): Promise<Lambda[]> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, (transaction) =>
    transaction.select(columns).from(lambdas).orderBy(lambdas.createdAt),
  );
}

/** Adds a lambda, or with an id changes one. */
export async function saveLambda(actor: Actor, input: unknown, id?: string): Promise<{ id: string }> {
  requirePermission(actor, 'manage:identity');
  const parsed = parseWith(lambdaSchema, input);
  const lambda = { ...parsed, body: toStorableText(parsed.body) };
  const fault = await faultIn(actor.workspaceId, lambda);
  if (fault) throw Refusal.of('invalid-input', [{ name: 'body', message: fault }]);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const before = id === undefined ? undefined : await findLambda(transaction, id);
    if (before && before.type !== lambda.type)
      throw new Refusal('conflict', "A lambda's type cannot change. Add another lambda.");
    const lambdaId = before?.id ?? chosenIdIn(input);
    if (before) await transaction.update(lambdas).set(lambda).where(eq(lambdas.id, lambdaId));
    else
      requireInserted(
        await transaction
          .insert(lambdas)
          .values({ id: lambdaId, ...lambda })
          .onConflictDoNothing()
          .returning(),
      );
    await audit(transaction, actor, { action: 'lambda.saved', detail: lambda.name });
    return { id: lambdaId };
  });
}

export async function deleteLambda(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const { name } = await findLambda(transaction, id);
    const isIt = (used: string | null): boolean => used?.toLowerCase() === id.toLowerCase();
    const user =
      (await selectProviders(transaction)).find(({ settings }) => isIt(settings.lambdaId))?.settings ??
      (await selectApplications(transaction)).find(
        ({ settings: { oauth, saml } }) => isIt(oauth.populateLambdaId) || isIt(saml.populateLambdaId),
      );
    if (user) throw new Refusal('conflict', `${user.name} uses this lambda. Choose another there first.`);
    await transaction.delete(lambdas).where(eq(lambdas.id, id));
    await audit(transaction, actor, { action: 'lambda.deleted', detail: name });
  });
}
