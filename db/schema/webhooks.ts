import { sql } from 'drizzle-orm';
import { bigint, boolean, index, integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { type WebhookAttempt, type WebhookEvent, webhookStates } from '@/lib/base/webhooks';
import { apps } from './apps';
import { createdAt, document, instant } from './columns';
import { workspacePolicy } from './policies';
import { belongsTo, workspaceId } from './workspaces';

export const subscriptions = pgTable(
  'subscriptions',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    appId: uuid(),
    url: text().notNull(),
    description: text().notNull(),
    eventTypes: text().array().notNull(),
    active: boolean().notNull(),
    bearerToken: boolean().notNull(),
    /** Whether `jwt.refresh` events hold the tokens themselves. */
    sendsTokens: boolean().notNull().default(false),
    /** The receiver's own headers, as encrypted JSON. */
    encryptedHeaders: text(),
    /** Encrypted. */
    secret: text().notNull(),
    /** One process at a time sends to an endpoint. */
    leasedUntil: instant(),
    /** When the last job that was queued for a retry starts. */
    wakeAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('subscriptions_in_workspace').on(table.workspaceId, table.id),
    belongsTo('subscriptions_app', table, table.appId, apps).onDelete('cascade'),
    workspacePolicy(),
  ],
);

/** One event for one subscription. */
export const webhookDeliveries = pgTable(
  'webhook_deliveries',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    subscriptionId: uuid().notNull(),
    position: bigint({ mode: 'number' }).generatedAlwaysAsIdentity(),
    envelope: document<WebhookEvent>().notNull(),
    /** What the event is about. It is emptied when its record is erased. */
    content: document<object>().notNull(),
    /** What must not be readable in the log, as encrypted JSON. It joins the content when the event is sent. */
    encryptedContent: text(),
    recordId: uuid(),
    state: text({ enum: webhookStates }).notNull().default('pending'),
    dueAt: instant(),
    expiresAt: instant().notNull(),
    /** Attempts since it was last asked for. */
    tries: integer().notNull().default(0),
    attempts: document<WebhookAttempt[]>().notNull(),
  },
  (table) => [
    index('webhook_deliveries_in_order').on(table.subscriptionId, table.position),
    index('webhook_deliveries_due')
      .on(table.subscriptionId, table.dueAt, table.position)
      .where(sql`due_at is not null`),
    index('webhook_deliveries_by_expiry').on(table.subscriptionId, table.expiresAt),
    index('webhook_deliveries_by_record').on(table.recordId),
    belongsTo('webhook_deliveries_subscription', table, table.subscriptionId, subscriptions).onDelete(
      'cascade',
    ),
    workspacePolicy(),
  ],
);
