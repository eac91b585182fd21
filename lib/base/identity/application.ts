import { z } from 'zod';
import { displayNameSchema } from '@/lib/base/display-name';
import { keysOf, requiredText, shortText } from './fields';
import { customScopeSchema, oauthSettingsSchema } from './oauth';
import { samlSettingsSchema } from './saml-application';
import { type Data, profileLabels } from './user';

export const fieldTypeLabels = {
  text: 'Text',
  number: 'Number',
  date: 'Date',
  checkbox: 'Checkbox',
  choice: 'Choice',
} as const;

const extraFieldSchema = z
  .object({
    /** Where the answer goes in the registration's data. */
    key: z.string().regex(/^[A-Za-z]\w{0,49}$/, 'Use letters, digits and _, starting with a letter.'),
    label: requiredText,
    type: z.enum(keysOf(fieldTypeLabels)).default('text'),
    options: z.array(requiredText).max(300).default([]),
    required: z.boolean().default(false),
  })
  .refine(({ type, options }) => type !== 'choice' || options.length > 0, {
    path: ['options'],
    message: 'List what can be chosen.',
  });

export type ExtraField = z.output<typeof extraFieldSchema>;

const selfRegistrationSchema = z.object({
  enabled: z.boolean().default(false),
  profileFields: z
    .partialRecord(z.enum(keysOf(profileLabels)), z.enum(['off', 'optional', 'required']))
    .default({}),
  fields: z
    .array(extraFieldSchema)
    .max(30)
    .refine(
      (fields) => new Set(fields.map(({ key }) => key)).size === fields.length,
      'Two fields have the same key.',
    )
    .default([]),
});

export type SelfRegistration = z.output<typeof selfRegistrationSchema>;

/** Stored settings are read through this, so what a later release adds needs a default. */
export const applicationSettingsSchema = z.object({
  selfRegistration: selfRegistrationSchema.prefault({}),
  /** Turns away those who have an account but no registration. */
  requiresRegistration: z.boolean().default(false),
  oauth: oauthSettingsSchema.prefault({}),
  scopes: z
    .array(customScopeSchema)
    .max(200)
    .refine(
      (scopes) => new Set(scopes.map(({ name }) => name)).size === scopes.length,
      'Two scopes have the same name.',
    )
    .default([]),
  saml: samlSettingsSchema.prefault({}),
});

export type ApplicationSettings = z.output<typeof applicationSettingsSchema>;

export const roleSchema = z.object({
  name: displayNameSchema,
  description: shortText.default(''),
  /** Given to a new registration that names no role. */
  isDefault: z.boolean().default(false),
  isSuperRole: z.boolean().default(false),
});

export type ApplicationRole = z.output<typeof roleSchema> & { id: string };

/** Something that users are registered to. A hosted app is one, under the same id. */
export interface Application {
  id: string;
  name: string;
  /** Only a hosted app has one. */
  path: string | null;
  active: boolean;
  roles: ApplicationRole[];
  settings: ApplicationSettings;
  data: Data;
  createdAt: Date;
}
