import { z } from 'zod';
import type { Operations } from '@/app/api/contract/operation';
import { deleted, moment, nextCursor } from '@/app/api/contract/shapes/values';
import { pageQuerySchema } from '@/lib/base/paging';
import { type Subscription, type WebhookDelivery, webhookStates } from '@/lib/base/webhooks';
import { eventLogQuerySchema } from '@/lib/server/webhooks/event-log';
import {
  newSubscriptionSchema,
  subscriptionChangesSchema,
  subscriptionSettingsSchema,
} from '@/lib/server/webhooks/subscription-settings';

const subscription = z
  .object({
    id: z.guid(),
    ...subscriptionSettingsSchema.shape,
    headerNames: z.array(z.string()),
    basicUsername: z.string().nullable(),
    createdAt: moment,
  })
  .meta({ id: 'Subscription' }) satisfies z.ZodType<Subscription>;

const event = z.looseObject({
  id: z.uuid(),
  type: z.string(),
  subtype: z.string(),
  createInstant: z.int(),
  tenantId: z.uuid(),
  applicationId: z.guid().nullable(),
  info: z.object({ actorKind: z.string(), actorId: z.uuid().nullable() }),
});

const delivery = z
  .object({
    id: z.uuid(),
    state: z.enum(webhookStates),
    event,
    attempts: z.array(
      z.object({ at: moment, status: z.int().nullable(), detail: z.string(), milliseconds: z.number() }),
    ),
    nextAttemptAt: moment.nullable(),
  })
  .meta({ id: 'WebhookDelivery' }) satisfies z.ZodType<WebhookDelivery>;

const HEARING =
  'It also needs the scope to read what the events tell: read:records, or read:apps for app.published.';

export const subscriptionOperations: Operations = {
  'GET /subscriptions': {
    id: 'listSubscriptions',
    summary: 'List webhooks',
    scopes: ['read:subscriptions'],
    query: pageQuerySchema,
    answer: z.object({ subscriptions: z.array(subscription), nextCursor }),
  },
  'POST /subscriptions': {
    id: 'createSubscription',
    summary: 'Add a webhook',
    description: HEARING,
    scopes: ['create:subscriptions'],
    body: newSubscriptionSchema,
    status: 201,
    answer: z.object({
      subscription: subscription.extend({ secret: z.string().describe('Shown only this once.') }),
    }),
  },
  'GET /subscriptions/{subscriptionId}': {
    id: 'readSubscription',
    summary: 'Read a webhook',
    scopes: ['read:subscriptions'],
    answer: z.object({ subscription }),
  },
  'PATCH /subscriptions/{subscriptionId}': {
    id: 'updateSubscription',
    summary: 'Change or pause a webhook',
    description: HEARING,
    scopes: ['update:subscriptions'],
    body: subscriptionChangesSchema,
    answer: z.object({ subscription }),
  },
  'DELETE /subscriptions/{subscriptionId}': {
    id: 'deleteSubscription',
    summary: 'Delete a webhook with its log',
    scopes: ['delete:subscriptions'],
    answer: deleted,
  },
  'POST /subscriptions/{subscriptionId}/test': {
    id: 'sendTestEvent',
    summary: 'Send a test event now',
    scopes: ['update:subscriptions'],
    answer: z.object({ delivery }),
  },
  'GET /subscriptions/{subscriptionId}/deliveries': {
    id: 'listEventDeliveries',
    summary: "Read a webhook's log, newest first",
    scopes: ['read:subscriptions'],
    query: eventLogQuerySchema,
    answer: z.object({ deliveries: z.array(delivery), nextCursor }),
  },
  'POST /subscriptions/{subscriptionId}/deliveries/{deliveryId}/redeliver': {
    id: 'redeliverEvent',
    summary: 'Send an event again now',
    description: HEARING,
    scopes: ['update:subscriptions'],
    answer: z.object({ delivery }),
  },
};
