import { z } from 'zod';
import { isStorableText } from '@/lib/base/storable-text';
import { eventKinds, eventTypes, isEventType, splitFilter } from '@/lib/base/webhooks';
import { credentialChangesSchema } from './credentials';

function problemOf(filter: string): string | undefined {
  const [type, subtype] = splitFilter(filter);
  if (!isEventType(type)) return `There is no event "${type}". The types are ${eventTypes.join(', ')}.`;
  const { subtypes } = eventKinds[type];
  if (subtype === undefined) return undefined;
  if (subtypes === 'status') return subtype === '' ? `Give a status after "${type}:".` : undefined;
  if (subtypes.length === 0) return `${type} has no subtypes.`;
  return subtypes.some((known) => known === subtype)
    ? undefined
    : `The subtypes of ${type} are ${subtypes.join(', ')}.`;
}

const text = (most: number) => z.string().trim().max(most).refine(isStorableText, 'Must be plain text.');

const settings = {
  url: text(2000),
  description: text(200),
  eventTypes: z
    .array(text(300))
    .max(100)
    .superRefine((filters, context) => {
      for (const message of filters.flatMap((filter) => problemOf(filter) ?? []))
        context.addIssue({ code: 'custom', message });
    })
    .describe(
      `Each is one of ${eventTypes.join(', ')}; alone, or as type:subtype. Only a paused webhook may have none.`,
    ),
  appId: z.uuid().nullable().describe('Null for the whole workspace.'),
  active: z.boolean(),
  bearerToken: z.boolean().describe('Also sends a bearer token that our certificate verifies.'),
  sendsTokens: z
    .boolean()
    .describe('Whether jwt.refresh events hold the tokens. Only the console or an API key turns it on.'),
};

export const subscriptionSettingsSchema = z.strictObject(settings);

export const subscriptionChangesSchema = subscriptionSettingsSchema
  .partial()
  .extend(credentialChangesSchema.shape);

export const newSubscriptionSchema = z.strictObject({
  ...settings,
  description: settings.description.default(''),
  appId: settings.appId.default(null),
  active: settings.active.default(true),
  bearerToken: settings.bearerToken.default(false),
  sendsTokens: settings.sendsTokens.default(false),
  ...credentialChangesSchema.shape,
});
