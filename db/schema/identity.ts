import { sql } from 'drizzle-orm';
import { boolean, foreignKey, index, integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { type Data, type Profile, passwordChangeReasons, type SignInMethod } from '@/lib/base/identity/user';
import { roles } from '@/lib/base/roles';
import type { Scope } from '@/lib/base/scopes';
import { apps } from './apps';
import { createdAt, document, emptyObject, instant } from './columns';
import { lookupPolicy, workspacePolicy } from './policies';
import { belongsTo, workspaceId } from './workspaces';

export const users = pgTable(
  'users',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    /** In lower case. */
    email: text(),
    username: text(),
    /** Under row-level security, Postgres would not use an index on the expression itself. */
    usernameKey: text().generatedAlwaysAs(sql`lower(username)`),
    /** What the user is called in lists and logs. */
    loginId: text().notNull().generatedAlwaysAs(sql`coalesce(email, lower(username))`),
    emailVerifiedAt: instant(),
    /** An identity provider or an import gave the address, and nobody vouched for it: it may be someone else's. */
    emailIsClaimed: boolean().notNull().default(false),
    passwordHash: text(),
    /** The old system checks the password, through a connector. */
    passwordIsElsewhere: boolean().notNull().default(false),
    /** Null if it is as old as the user. */
    passwordChangedAt: instant(),
    passwordChangeReason: text({ enum: passwordChangeReasons }),
    /** Encrypted. */
    totpSecret: text(),
    /** The period of the last code that was accepted. No code works twice. */
    totpPeriod: integer(),
    recoveryCodeHashes: text().array().notNull().default([]),
    role: text({ enum: roles }).notNull(),
    profile: document<Profile>().notNull().default(emptyObject),
    data: document<Data>().notNull().default(emptyObject),
    expiresAt: instant(),
    deactivatedAt: instant(),
    lastLoginAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('users_email_in_workspace').on(table.email, table.workspaceId),
    unique('users_in_workspace').on(table.workspaceId, table.id),
    unique('users_login_id').on(table.workspaceId, table.loginId),
    unique('users_username').on(table.usernameKey, table.workspaceId),
    workspacePolicy(),
    lookupPolicy(),
  ],
);

export const sessions = pgTable(
  'sessions',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    userId: uuid().notNull(),
    method: text().$type<SignInMethod>().notNull().default('PASSWORD'),
    address: text().notNull().default(''),
    userAgent: text().notNull().default(''),
    createdAt: createdAt(),
    expiresAt: instant().notNull(),
  },
  (table) => [
    foreignKey({
      name: 'sessions_user',
      columns: [table.workspaceId, table.userId],
      foreignColumns: [users.workspaceId, users.id],
    }).onDelete('cascade'),
    unique('sessions_in_workspace').on(table.workspaceId, table.id),
    index('sessions_by_user').on(table.userId),
    workspacePolicy(),
  ],
);

export const apiClients = pgTable(
  'api_clients',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    /** The only app that it reaches. Null for a client of the whole workspace. */
    appId: uuid(),
    name: text().notNull(),
    sourceSystem: text().notNull().default(''),
    /** Read it through `heldScopes`. */
    scopes: text().array().$type<Scope[]>(),
    tokenSeconds: integer().notNull().default(3600),
    mayImpersonate: boolean().notNull().default(false),
    secretHash: text().notNull(),
    /** Only for a client that signs requests, as checking a signature takes the secret itself. */
    encryptedSecret: text(),
    previousSecretHash: text(),
    previousEncryptedSecret: text(),
    previousSecretExpiresAt: instant(),
    /** Tokens carry it, so raising it ends them all. */
    generation: integer().notNull().default(1),
    createdAt: createdAt(),
  },
  (table) => [
    index('api_clients_by_workspace').on(table.workspaceId),
    belongsTo('api_clients_app', table, table.appId, apps).onDelete('cascade'),
    workspacePolicy(),
    lookupPolicy(),
  ],
);
