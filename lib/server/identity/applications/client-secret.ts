import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { applications } from '@/db/schema/applications';
import { inWorkspace } from '@/db/transactions';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { digest, randomSecret } from '@/lib/server/platform/secrets';
import { lockApplication } from './find-application';

export const clientSecretSchema = z
  .string()
  .regex(/^[\x20-\x7e]{8,500}$/, 'Use 8 to 500 characters of plain ASCII.');

/** Replaces an application's OAuth client secret. Only its hash is kept. */
export async function setClientSecret(actor: Actor, applicationId: string, given?: string): Promise<string> {
  requirePermission(actor, 'manage:identity');
  const { clientSecret: secret } = parseWith(z.object({ clientSecret: clientSecretSchema }), {
    clientSecret: given ?? randomSecret(),
  });
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const { id, name } = await lockApplication(transaction, applicationId);
    await transaction
      .update(applications)
      .set({ secretHash: digest(secret) })
      .where(eq(applications.id, id));
    await audit(transaction, actor, { action: 'application.saved', detail: `${name}: a new client secret` });
  });
  return secret;
}
