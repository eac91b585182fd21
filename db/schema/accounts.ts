import { bigint, boolean, index, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import type { SignInMethod } from '@/lib/base/identity/user';
import type { ActionDetails, ActionKindSettings } from '@/lib/base/identity/user-action';
import { bytes, createdAt, document, instant } from './columns';
import { users } from './identity';
import { workspacePolicy } from './policies';
import { belongsTo, workspaceId } from './workspaces';

export const passkeys = pgTable(
  'passkeys',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    userId: uuid().notNull(),
    credentialId: text().notNull(),
    publicKey: bytes().notNull(),
    counter: bigint({ mode: 'number' }).notNull(),
    name: text().notNull(),
    lastUsedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('passkeys_credential').on(table.userId, table.credentialId),
    belongsTo('passkeys_user', table, table.userId, users).onDelete('cascade'),
    workspacePolicy(),
  ],
);

/** The newest sign-ins of each user. */
export const logins = pgTable(
  'logins',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    userId: uuid().notNull(),
    applicationId: uuid(),
    method: text().$type<SignInMethod>().notNull(),
    address: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [
    index('logins_by_user').on(table.userId, table.createdAt),
    belongsTo('logins_user', table, table.userId, users).onDelete('cascade'),
    workspacePolicy(),
  ],
);

export const actionKinds = pgTable(
  'action_kinds',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    settings: document<ActionKindSettings>().notNull(),
    /** The lock that every workspace has. */
    isBuiltIn: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [unique('action_kinds_in_workspace').on(table.workspaceId, table.id), workspacePolicy()],
);

export const actionReasons = pgTable(
  'action_reasons',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    code: text().notNull(),
    text: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index('action_reasons_by_workspace').on(table.workspaceId), workspacePolicy()],
);

export const userActions = pgTable(
  'user_actions',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    userId: uuid().notNull(),
    kindId: uuid().notNull(),
    /** The admin who took it. */
    byUserId: uuid(),
    /** Taken after too many wrong passwords, rather than by anyone's decision. */
    isLockOut: boolean().notNull().default(false),
    details: document<ActionDetails>().notNull(),
    /** Null if it does not last. */
    expiresAt: instant(),
    /** When it was cancelled, or its end was announced. */
    closedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    index('user_actions_by_user').on(table.userId),
    belongsTo('user_actions_user', table, table.userId, users).onDelete('cascade'),
    belongsTo('user_actions_kind', table, table.kindId, actionKinds).onDelete('cascade'),
    workspacePolicy(),
  ],
);

/** What a sign-in leaves between two of its requests, mailed links, and what has been used and must not be again. */
export const identityStates = pgTable(
  'identity_states',
  {
    workspaceId: workspaceId(),
    /** A hash. */
    key: text().notNull(),
    /** Whose password, when it changes, ends it. */
    userId: uuid(),
    encryptedValue: text().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.workspaceId, table.key] }),
    index('identity_states_by_expiry').on(table.workspaceId, table.expiresAt),
    index('identity_states_by_user').on(table.userId),
    belongsTo('identity_states_user', table, table.userId, users).onDelete('cascade'),
    workspacePolicy(),
  ],
);
