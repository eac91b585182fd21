import { sql } from 'drizzle-orm';
import { boolean, index, pgTable, primaryKey, text, unique, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import type { Data, SignInMethod } from '@/lib/base/identity/user';
import { applications } from './applications';
import { createdAt, document, emptyObject, instant } from './columns';
import { sessions, users } from './identity';
import { lookupPolicy, workspacePolicy } from './policies';
import { belongsTo, workspaceId } from './workspaces';

/** One sign-in of a user to an application. Its tokens are worth nothing here once it is gone. */
export const userGrants = pgTable(
  'user_grants',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    userId: uuid().notNull(),
    /** Null for a login through the API that named none. */
    applicationId: uuid(),
    scopes: text().array().notNull(),
    method: text().$type<SignInMethod>().notNull(),
    usedPkce: boolean().notNull().default(false),
    metaData: document<Data>().notNull().default(emptyObject),
    signedInAt: instant().notNull(),
    expiresAt: instant().notNull(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('user_grants_in_workspace').on(table.workspaceId, table.id),
    index('user_grants_by_user').on(table.userId),
    index('user_grants_by_application').on(table.applicationId),
    index('user_grants_by_expiry').on(table.workspaceId, table.expiresAt),
    belongsTo('user_grants_user', table, table.userId, users).onDelete('cascade'),
    belongsTo('user_grants_application', table, table.applicationId, applications).onDelete('cascade'),
    workspacePolicy(),
  ],
);

/** Authorization codes and refresh tokens. A used one stays, so that a second use is noticed. */
export const grantTokens = pgTable(
  'grant_tokens',
  {
    hash: text().primaryKey(),
    workspaceId: workspaceId(),
    grantId: uuid().notNull(),
    payload: document<Data>().notNull(),
    consumedAt: instant(),
  },
  (table) => [
    index('grant_tokens_by_grant').on(table.grantId),
    belongsTo('grant_tokens_grant', table, table.grantId, userGrants).onDelete('cascade'),
    workspacePolicy(),
    lookupPolicy(),
  ],
);

/** A user's answer for each custom scope that an application has asked for. */
export const consents = pgTable(
  'consents',
  {
    workspaceId: workspaceId(),
    userId: uuid().notNull(),
    applicationId: uuid().notNull(),
    answers: document<Record<string, boolean>>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.userId, table.applicationId] }),
    belongsTo('consents_user', table, table.userId, users).onDelete('cascade'),
    belongsTo('consents_application', table, table.applicationId, applications).onDelete('cascade'),
    workspacePolicy(),
  ],
);

/** Each application's assertions are signed with a key of its own. */
export const samlKeys = pgTable(
  'saml_keys',
  {
    workspaceId: workspaceId(),
    applicationId: uuid().primaryKey(),
    encryptedKey: text().notNull(),
    certificate: text().notNull(),
  },
  (table) => [
    belongsTo('saml_keys_application', table, table.applicationId, applications).onDelete('cascade'),
    workspacePolicy(),
  ],
);

/** The SAML services that a session has signed in to, and what each calls the user. */
export const samlParticipants = pgTable(
  'saml_participants',
  {
    workspaceId: workspaceId(),
    sessionId: uuid().notNull(),
    applicationId: uuid().notNull(),
    nameId: text().notNull(),
    nameIdFormat: text().notNull(),
    sessionIndex: text().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.sessionId, table.applicationId] }),
    index('saml_participants_by_name').on(table.applicationId, table.nameId),
    belongsTo('saml_participants_session', table, table.sessionId, sessions).onDelete('cascade'),
    belongsTo('saml_participants_application', table, table.applicationId, applications).onDelete('cascade'),
    workspacePolicy(),
  ],
);

export const apiKeys = pgTable(
  'api_keys',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    name: text().notNull(),
    keyHash: text().notNull().unique(),
    /** Methods by route, such as `{"/api/user": ["GET"]}`. Null for all. */
    endpoints: document<Record<string, string[]>>(),
    createdAt: createdAt(),
  },
  (table) => [index('api_keys_by_workspace').on(table.workspaceId), workspacePolicy(), lookupPolicy()],
);

/** Several workspaces may claim a host. The one that verifies it has it. */
export const domains = pgTable(
  'domains',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    /** In lower case, without a port. */
    host: text().notNull(),
    challenge: text().notNull(),
    verifiedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('domains_once').on(table.workspaceId, table.host),
    uniqueIndex('domains_verified').on(table.host).where(sql`verified_at is not null`),
    workspacePolicy(),
    lookupPolicy(),
  ],
);
