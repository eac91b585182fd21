import { z } from 'zod';
import { isStorableText } from '@/lib/base/storable-text';
import { isAddress } from './addresses';

// What a connector is set up with. None of it is part of the definition.

const line = (message: string) =>
  z
    .string(message)
    .trim()
    .max(255, 'Use at most 255 characters.')
    .refine((text) => isStorableText(text) && !/\p{Cc}/u.test(text), 'Remove the control characters.');

const required = (message: string) => line(message).refine((text) => text !== '', message);

const smtpSettingsSchema = z.object({
  host: line('Enter a host.').regex(/^[\w.:[\]-]+$/, 'Enter only the host, such as smtp.example.com.'),
  port: z.int('Enter a port.').min(1, 'Enter a port.').max(65_535, 'Enter a port up to 65535.'),
  security: z.enum(['tls', 'starttls', 'none']),
  user: line('Enter a user name.').default(''),
  from: line('Enter an email address.').refine(
    isAddress,
    'Enter an email address, such as quotes@example.com.',
  ),
});

const docusignSettingsSchema = z.object({
  integrationKey: required('Enter the integration key.'),
  sandbox: z.boolean(),
});

export const connectionInputSchemas = {
  smtp: smtpSettingsSchema.extend({ password: z.string().max(2000).default('') }),
  slack: z.object({
    url: z.string('Enter the webhook URL.').trim().min(1, 'Enter the webhook URL.').max(2000),
  }),
  docusign: docusignSettingsSchema.extend({ secretKey: line('Enter the secret key.').default('') }),
};

export type SmtpSettings = z.infer<typeof smtpSettingsSchema>;

/** The part of a connection that may be shown. */
export type ConnectionSettings =
  | ({ kind: 'smtp' } & SmtpSettings)
  | { kind: 'slack'; host: string }
  | ({ kind: 'docusign'; accountName?: string; problem?: string } & z.infer<typeof docusignSettingsSchema>);

/** DocuSign's keys are of no use until a user has consented. */
export function isConnected(settings: ConnectionSettings | undefined): boolean {
  return settings !== undefined && (settings.kind !== 'docusign' || settings.accountName !== undefined);
}

/** What the Messages view needs to know beyond the draft. */
export interface MessagingSetup {
  /** By the connector's id. */
  connections: Record<string, ConnectionSettings>;
  hasInstallationMail: boolean;
  /** Tests go to this address. */
  ownEmail: string;
  members: string[];
  docusignRedirect: string;
}
