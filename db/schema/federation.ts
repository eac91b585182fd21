import { bigint, boolean, index, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { eventLevels } from '@/lib/base/identity/event-log';
import { lambdaTypes } from '@/lib/base/identity/lambda';
import type { ConnectorSettings } from '@/lib/base/identity/migration';
import type { ProviderSettings } from '@/lib/base/identity/provider';
import { createdAt, document, instant } from './columns';
import { users } from './identity';
import { workspacePolicy } from './policies';
import { belongsTo, workspaceId } from './workspaces';

export const identityProviders = pgTable(
  'identity_providers',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    settings: document<ProviderSettings>().notNull(),
    /** Its client secrets, or our SAML key. */
    encryptedSecrets: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [unique('identity_providers_in_workspace').on(table.workspaceId, table.id), workspacePolicy()],
);

/** Says that the person whom a provider calls `subject` is this user. */
export const identityLinks = pgTable(
  'identity_links',
  {
    workspaceId: workspaceId(),
    providerId: uuid().notNull(),
    subject: text().notNull(),
    userId: uuid().notNull(),
    displayName: text().notNull(),
    /** The provider's refresh token. */
    encryptedToken: text(),
    lastLoginAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    primaryKey({ columns: [table.providerId, table.subject] }),
    index('identity_links_by_user').on(table.userId),
    belongsTo('identity_links_provider', table, table.providerId, identityProviders).onDelete('cascade'),
    belongsTo('identity_links_user', table, table.userId, users).onDelete('cascade'),
    workspacePolicy(),
  ],
);

export const lambdas = pgTable(
  'lambdas',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    name: text().notNull(),
    type: text({ enum: lambdaTypes }).notNull(),
    body: text().notNull(),
    debug: boolean().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index('lambdas_by_workspace').on(table.workspaceId), workspacePolicy()],
);

export const loggedEvents = pgTable(
  'logged_events',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    position: bigint({ mode: 'number' }).notNull().generatedAlwaysAsIdentity(),
    level: text({ enum: eventLevels }).notNull(),
    source: text().notNull(),
    message: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index('logged_events_in_order').on(table.workspaceId, table.position), workspacePolicy()],
);

export const passwordConnectors = pgTable(
  'password_connectors',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    settings: document<ConnectorSettings>().notNull(),
    encryptedHeaders: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index('password_connectors_by_workspace').on(table.workspaceId), workspacePolicy()],
);
