import { eq } from 'drizzle-orm';
import { samlKeys } from '@/db/schema/issuer';
import { inWorkspace } from '@/db/transactions';
import { newKeyPair } from '@/lib/server/identity/federation/saml/certificates';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

export interface Keys {
  privateKey: string;
  certificate: string;
}

/** Made when first needed. Of two that are made at once, the one stored first counts. */
export async function keysOf(workspaceId: string, applicationId: string): Promise<Keys> {
  const [stored] = await inWorkspace(workspaceId, (transaction) =>
    transaction.select().from(samlKeys).where(eq(samlKeys.applicationId, applicationId)),
  );
  if (stored)
    return {
      privateKey: await decrypt(stored.encryptedKey, purposes.samlKey),
      certificate: stored.certificate,
    };
  const { privateKey, certificate } = await newKeyPair();
  const encryptedKey = await encrypt(privateKey, purposes.samlKey);
  await inWorkspace(workspaceId, (transaction) =>
    transaction.insert(samlKeys).values({ applicationId, encryptedKey, certificate }).onConflictDoNothing(),
  );
  return keysOf(workspaceId, applicationId);
}
