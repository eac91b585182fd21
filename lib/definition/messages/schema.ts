import { z } from 'zod';
import {
  bindingSchema,
  choiceSchema,
  conditionSchema,
  idSchema,
  labelSchema,
} from '@/lib/definition/schema/common';

export const connectorKinds = ['smtp', 'slack', 'docusign'] as const;

/**
 * Only a handle. Where it leads is stored with its secret, apart from the definition, so that no edit, export or
 * old version can send the secret somewhere else.
 */
const connectorSchema = z.strictObject({
  id: idSchema,
  title: labelSchema,
  kind: z.enum(connectorKinds),
});

const byName = z.strictObject({ name: bindingSchema });

const textSourceSchema = z.union([z.strictObject({ text: labelSchema }), byName]);

const textSource = textSourceSchema.default({ text: '' });

const everyMessage = { id: idSchema, title: labelSchema, enabled: conditionSchema.default('always') };

const bodySchema = z.union([z.strictObject({ html: z.string().max(500_000) }), byName]);

/** What `{{RecordLink}}` and `{{RecordEditLink}}` open to: anyone who has them for a time, or only members. */
const withBody = (links: 'anyone' | 'members') => ({
  body: bodySchema.default({ html: '' }),
  links: z.enum(['anyone', 'members']).default(links),
  linkDays: z.int().min(1).max(3650).default(90),
});

const attachmentSchema = z.union([
  z.strictObject({ kind: z.enum(['print', 'export']), process: idSchema }),
  z.strictObject({ kind: z.literal('upload'), name: bindingSchema }),
]);

export const emailSchema = z.strictObject({
  ...everyMessage,
  /** Static, it may hold stubs. */
  subject: textSource,
  /** Addresses are separated by semicolons. */
  to: textSource,
  cc: textSourceSchema.optional(),
  bcc: textSourceSchema.optional(),
  replyTo: textSourceSchema.optional(),
  senderName: labelSchema.default(''),
  ...withBody('anyone'),
  css: z.string().max(100_000).default(''),
  attachments: z.array(attachmentSchema).max(50).default([]),
  /** Empty for the installation's own mail. */
  connector: choiceSchema,
});

export const slackPostSchema = z.strictObject({
  ...everyMessage,
  connector: choiceSchema,
  ...withBody('members'),
});

export const MOST_SIGNERS = 20;

export const signatureRequestSchema = z.strictObject({
  ...everyMessage,
  connector: choiceSchema,
  print: choiceSchema,
  subject: textSource,
  note: labelSchema.default(''),
  /** A signature stub counts them from 1. */
  signers: z
    .array(z.strictObject({ fullName: textSource, email: textSource }))
    .min(1)
    .max(MOST_SIGNERS)
    .prefault([{}]),
  /** Each signer is asked only after the one before has signed. */
  inOrder: z.boolean().default(true),
});

export const messageLists = {
  emails: z.array(emailSchema).max(100).default([]),
  slackPosts: z.array(slackPostSchema).max(100).default([]),
  signatureRequests: z.array(signatureRequestSchema).max(100).default([]),
  connectors: z.array(connectorSchema).max(100).default([]),
};

export type Connector = z.infer<typeof connectorSchema>;
export type ConnectorKind = Connector['kind'];
export type TextSource = z.infer<typeof textSourceSchema>;
export type Body = z.infer<typeof bodySchema>;
export type EmailAttachment = z.infer<typeof attachmentSchema>;
export type Email = z.infer<typeof emailSchema>;
export type SlackPost = z.infer<typeof slackPostSchema>;
export type SignatureRequest = z.infer<typeof signatureRequestSchema>;
export type Message = Email | SlackPost | SignatureRequest;
