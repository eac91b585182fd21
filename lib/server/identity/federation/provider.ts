import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { identityProviders } from '@/db/schema/federation';
import { workspaces } from '@/db/schema/workspaces';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { ProviderSettings, ProviderView } from '@/lib/base/identity/provider';
import { isId } from '@/lib/base/ids';
import { config } from '@/lib/server/platform/config';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

const secretsSchema = z.object({
  clientSecrets: z.record(z.string(), z.string()),
  /** Ours, for decrypting assertions and signing requests. */
  saml: z.object({ privateKey: z.string(), certificate: z.string() }).optional(),
});

export type ProviderSecrets = z.output<typeof secretsSchema>;

export interface Provider {
  id: string;
  workspaceId: string;
  workspaceSlug: string;
  settings: ProviderSettings;
  secrets: ProviderSecrets;
}

export const sealSecrets = (secrets: ProviderSecrets): Promise<string> =>
  encrypt(JSON.stringify(secrets), purposes.providerSecrets);

export async function selectProviders(transaction: Transaction, id?: string): Promise<Provider[]> {
  const rows = await transaction
    .select({ row: identityProviders, workspaceSlug: workspaces.slug })
    .from(identityProviders)
    .innerJoin(workspaces, eq(workspaces.id, identityProviders.workspaceId))
    .where(id === undefined ? undefined : eq(identityProviders.id, id))
    .orderBy(identityProviders.createdAt);
  return Promise.all(
    rows.map(async ({ row: { id, workspaceId, settings, encryptedSecrets }, workspaceSlug }) => {
      const secrets = secretsSchema.parse(
        JSON.parse(await decrypt(encryptedSecrets, purposes.providerSecrets)),
      );
      return { id, workspaceId, workspaceSlug, settings, secrets };
    }),
  );
}

export const noSuchProvider = (): Refusal => new Refusal('not-found', 'There is no such identity provider.');

export async function findProvider(transaction: Transaction, id: string): Promise<Provider> {
  const [provider] = isId(id) ? await selectProviders(transaction, id) : [];
  if (!provider) throw noSuchProvider();
  return provider;
}

type Step = 'signin' | 'callback' | 'finish' | 'metadata' | 'icon';

export const basePathOf = (provider: Provider): string => `/api/federation/${provider.workspaceSlug}`;

export const pathOf = (provider: Provider, step: Step): string =>
  `${basePathOf(provider)}/${step}/${provider.id}`;

export const urlOf = (provider: Provider, step: Step): string => config().url + pathOf(provider, step);

export function toProviderView(provider: Provider): ProviderView {
  return {
    id: provider.id,
    settings: provider.settings,
    storedSecrets: Object.keys(provider.secrets.clientSecrets),
    callbackUrl: urlOf(provider, 'callback'),
    signInUrl: urlOf(provider, 'signin'),
    metadataUrl: urlOf(provider, 'metadata'),
    certificate: provider.secrets.saml?.certificate ?? null,
  };
}
