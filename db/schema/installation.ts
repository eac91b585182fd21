import { index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { createdAt, instant } from './columns';

// These tables belong to no workspace and hold no tenant's data.

export const signingKeys = pgTable('signing_keys', {
  id: text().primaryKey(),
  /** The private JWK, encrypted under the installation's secret. */
  encryptedKey: text().notNull(),
  createdAt: createdAt(),
});

export const rateLimits = pgTable(
  'rate_limits',
  {
    /** A hash, so that the table holds no email or network address. */
    key: text().primaryKey(),
    count: integer().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [index('rate_limits_by_expiry').on(table.expiresAt)],
);

/** Every id that an application has had. A token names its application, so an id is never given out twice. */
export const applicationIds = pgTable('application_ids', { id: uuid().primaryKey() });
