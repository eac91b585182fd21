import { boolean, index, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import type { ApplicationRole, ApplicationSettings } from '@/lib/base/identity/application';
import type { Data } from '@/lib/base/identity/user';
import { apps } from './apps';
import { createdAt, document, emptyList, emptyObject, instant } from './columns';
import { users } from './identity';
import { lookupPolicy, workspacePolicy } from './policies';
import { belongsTo, workspaceId } from './workspaces';

export const applications = pgTable(
  'applications',
  {
    id: uuid().primaryKey(),
    workspaceId: workspaceId(),
    /** For a hosted app it equals `id`, and the name is the app's. */
    appId: uuid(),
    name: text(),
    /** Of its OAuth client secret. */
    secretHash: text(),
    active: boolean().notNull().default(true),
    roles: document<ApplicationRole[]>().notNull().default(emptyList),
    settings: document<Partial<ApplicationSettings>>().notNull().default(emptyObject),
    data: document<Data>().notNull().default(emptyObject),
    createdAt: createdAt(),
  },
  (table) => [
    unique('applications_in_workspace').on(table.workspaceId, table.id),
    belongsTo('applications_app', table, table.appId, apps).onDelete('cascade'),
    workspacePolicy(),
    lookupPolicy(),
  ],
);

/** Being registered to a hosted app is what it means to have been given it. */
export const registrations = pgTable(
  'registrations',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    userId: uuid().notNull(),
    applicationId: uuid().notNull(),
    /** Names of the application's roles. */
    roles: text().array().notNull().default([]),
    data: document<Data>().notNull().default(emptyObject),
    verified: boolean().notNull().default(true),
    lastLoginAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('registrations_once').on(table.userId, table.applicationId),
    index('registrations_by_application').on(table.applicationId),
    belongsTo('registrations_user', table, table.userId, users).onDelete('cascade'),
    belongsTo('registrations_application', table, table.applicationId, applications).onDelete('cascade'),
    workspacePolicy(),
  ],
);
