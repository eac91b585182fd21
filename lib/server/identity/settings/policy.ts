import { identitySettings } from '@/db/schema/identity-settings';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { type Policy, policySchema } from '@/lib/base/identity/policy';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';

export async function selectPolicy(transaction: Transaction): Promise<Policy> {
  const [row] = await transaction.select({ policy: identitySettings.policy }).from(identitySettings);
  return policySchema.parse(row?.policy ?? {});
}

export const policyOf = (workspaceId: string): Promise<Policy> => inWorkspace(workspaceId, selectPolicy);

export async function readPolicy(actor: Actor): Promise<Policy> {
  requirePermission(actor, 'manage:identity');
  return policyOf(actor.workspaceId);
}

export async function savePolicy(actor: Actor, input: unknown): Promise<void> {
  requirePermission(actor, 'manage:identity');
  const policy = parseWith(policySchema, input);
  await inWorkspace(actor.workspaceId, async (transaction) => {
    await transaction
      .insert(identitySettings)
      .values({ policy })
      .onConflictDoUpdate({ target: identitySettings.workspaceId, set: { policy } });
    const detail = Object.entries(policy).map(([name, value]) => `${name}: ${value}`);
    await audit(transaction, actor, { action: 'identity.changed', detail: detail.join(', ') });
  });
}
