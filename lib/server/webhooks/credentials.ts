import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

const NAME = /^[A-Za-z0-9][\w-]{0,99}$/;
const VALUE = /^[\x20-\x7e]{1,4000}$/;
const MOST_HEADERS = 20;

/** Our signatures, and what describes the body or steers the connection. */
const RESERVED =
  /^(webhook-.*|x-fusionauth-signature-jwt|content-.*|host|connection|keep-alive|transfer-encoding|te|trailer|upgrade|expect|proxy-.*)$/i;

function problemOf(name: string, value: string | null): string | undefined {
  if (!NAME.test(name)) return 'Write a header’s name with letters, digits and dashes.';
  if (RESERVED.test(name)) return `${name} is ours to set. Leave it out.`;
  return value === null || VALUE.test(value)
    ? undefined
    : `Give ${name} a value in plain ASCII, on one line.`;
}

const basicSchema = z.strictObject({
  username: z.string().regex(/^[^:\p{Cc}]{1,200}$/u, 'Enter a user name without a colon.'),
  password: z.string().max(2000).optional().describe('Left out, the stored one stays.'),
});

/** They are never shown again, so a change names only what it changes. */
export const credentialChangesSchema = z
  .object({
    headers: z
      .record(z.string(), z.string().nullable())
      .superRefine((headers, context) => {
        for (const message of Object.entries(headers).flatMap((header) => problemOf(...header) ?? []))
          context.addIssue({ code: 'custom', message });
      })
      .describe('Sent with each event, besides those stored. Null removes one. The values are never shown.'),
    basicAuthentication: basicSchema.nullable().describe('Null removes it.'),
  })
  .partial();

export type CredentialChanges = z.output<typeof credentialChangesSchema>;

const credentialsSchema = z.object({
  /** By their names in lower case. */
  headers: z.record(z.string(), z.string()),
  basic: basicSchema.nullable(),
});

/** What the receiver asks of whoever calls it. */
export type Credentials = z.output<typeof credentialsSchema>;

export const noCredentials: Credentials = { headers: {}, basic: null };

export async function credentialsOf(row: {
  id: string;
  encryptedHeaders: string | null;
}): Promise<Credentials> {
  if (!row.encryptedHeaders) return noCredentials;
  return credentialsSchema.parse(
    JSON.parse(await decrypt(row.encryptedHeaders, purposes.subscriptionHeaders(row.id))),
  );
}

export function withChanges(stored: Credentials, changes: CredentialChanges): Credentials {
  const headers = new Map(Object.entries(stored.headers));
  for (const [name, value] of Object.entries(changes.headers ?? {})) {
    if (value === null) headers.delete(name.toLowerCase());
    else headers.set(name.toLowerCase(), value);
  }
  const given = changes.basicAuthentication;
  const basic = given && { username: given.username, password: given.password ?? stored.basic?.password };
  return { headers: Object.fromEntries(headers), basic: basic === undefined ? stored.basic : basic };
}

export async function sealCredentials(
  { id, bearerToken }: { id: string; bearerToken: boolean },
  credentials: Credentials,
): Promise<string | null> {
  const { headers, basic } = credentials;
  const count = Object.keys(headers).length;
  if (count > MOST_HEADERS) throw Refusal.field('headers', `Use at most ${MOST_HEADERS} headers.`);
  if ([bearerToken, basic, headers.authorization].filter(Boolean).length > 1)
    throw Refusal.field(
      'headers',
      'Choose one of the bearer token, a user name with a password, and an Authorization header.',
    );
  return basic || count > 0 ? encrypt(JSON.stringify(credentials), purposes.subscriptionHeaders(id)) : null;
}

export function toHeaders({ headers, basic }: Credentials): Record<string, string> {
  if (!basic) return headers;
  const encoded = Buffer.from(`${basic.username}:${basic.password ?? ''}`).toString('base64');
  return { ...headers, authorization: `Basic ${encoded}` };
}
