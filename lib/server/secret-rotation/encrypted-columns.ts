import { purposes } from '@/lib/server/platform/purposes';
import { decryptWith, encrypt, installationSecrets } from '@/lib/server/platform/secrets';

export interface EncryptedColumn {
  table: string;
  column: string;
  /** The table's primary key. */
  key: string[];
  /** Expressions over the row, whose texts `purpose` is given. The key, unless they are named. */
  about?: string[];
  purpose: string | ((...about: string[]) => string);
}

const key = ['id'];

export const signingKeyColumn: EncryptedColumn = {
  table: 'signing_keys',
  column: 'encrypted_key',
  key,
  purpose: purposes.signingKey,
};

export const tenantColumns: EncryptedColumn[] = [
  { table: 'api_clients', column: 'encrypted_secret', key, purpose: purposes.clientSecret },
  { table: 'api_clients', column: 'previous_encrypted_secret', key, purpose: purposes.clientSecret },
  { table: 'app_secrets', column: 'secret', key: ['app_id', 'name'], purpose: purposes.appSecret },
  {
    table: 'connections',
    column: 'secret',
    key: ['app_id', 'connector_id'],
    purpose: (appId, connectorId) => purposes.connection({ appId, connectorId }),
  },
  { table: 'deliveries', column: 'message', key, purpose: purposes.message },
  {
    table: 'identity_links',
    column: 'encrypted_token',
    key: ['provider_id', 'subject'],
    purpose: purposes.providerToken,
  },
  { table: 'identity_providers', column: 'encrypted_secrets', key, purpose: purposes.providerSecrets },
  {
    table: 'identity_states',
    column: 'encrypted_value',
    key: ['workspace_id', 'key'],
    purpose: purposes.identityState,
  },
  { table: 'password_connectors', column: 'encrypted_headers', key, purpose: purposes.connectorHeaders },
  { table: 'saml_keys', column: 'encrypted_key', key: ['application_id'], purpose: purposes.samlKey },
  { table: 'subscriptions', column: 'secret', key, purpose: purposes.subscriptionSecret },
  { table: 'subscriptions', column: 'encrypted_headers', key, purpose: purposes.subscriptionHeaders },
  { table: 'users', column: 'totp_secret', key, purpose: purposes.totpSecret },
  {
    table: 'webhook_deliveries',
    column: 'encrypted_content',
    key,
    about: ["envelope ->> 'id'"],
    purpose: purposes.eventTokens,
  },
];

export const encryptedColumns: EncryptedColumn[] = [...tenantColumns, signingKeyColumn];

/** SQL for the text array that `reEncrypt` needs beside the value. */
export const aboutOf = ({ key, about = key }: EncryptedColumn): string =>
  `array[${about.map((part) => `(${part})::text`)}]`;

/** The value under the current secret. Undefined if no secret opens it. */
export async function reEncrypt(
  { purpose }: EncryptedColumn,
  value: string,
  about: string[],
): Promise<string | undefined> {
  const own = typeof purpose === 'string' ? purpose : purpose(...about);
  const text = await decryptWith(installationSecrets(), value, own);
  return text === undefined ? undefined : encrypt(text, own);
}
