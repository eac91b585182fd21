import { sql } from 'drizzle-orm';
import { pgTable, primaryKey, text, unique, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import type { Data } from '@/lib/base/identity/user';
import { roles } from '@/lib/base/roles';
import { apps } from './apps';
import { createdAt, document, emptyObject, instant } from './columns';
import { users } from './identity';
import { workspacePolicy } from './policies';
import { belongsTo, workspaceId } from './workspaces';

export const groups = pgTable(
  'groups',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    name: text().notNull(),
    /** Applications' roles, which its members have wherever they are registered. */
    roleIds: uuid().array().notNull().default([]),
    data: document<Data>().notNull().default(emptyObject),
    createdAt: createdAt(),
  },
  (table) => [
    unique('groups_in_workspace').on(table.workspaceId, table.id),
    uniqueIndex('groups_name').on(table.workspaceId, sql`lower(${table.name})`),
    workspacePolicy(),
  ],
);

export const groupMembers = pgTable(
  'group_members',
  { workspaceId: workspaceId(), userId: uuid().notNull(), groupId: uuid().notNull() },
  (table) => [
    primaryKey({ columns: [table.userId, table.groupId] }),
    belongsTo('group_members_user', table, table.userId, users).onDelete('cascade'),
    belongsTo('group_members_group', table, table.groupId, groups).onDelete('cascade'),
    workspacePolicy(),
  ],
);

/** The apps that were given to everyone in a group. */
export const groupApps = pgTable(
  'group_apps',
  { workspaceId: workspaceId(), groupId: uuid().notNull(), appId: uuid().notNull() },
  (table) => [
    primaryKey({ columns: [table.groupId, table.appId] }),
    belongsTo('group_apps_group', table, table.groupId, groups).onDelete('cascade'),
    belongsTo('group_apps_app', table, table.appId, apps).onDelete('cascade'),
    workspacePolicy(),
  ],
);

export const invitations = pgTable(
  'invitations',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    email: text().notNull(),
    tokenHash: text().notNull().unique(),
    role: text({ enum: roles }).notNull(),
    /** Those that still exist when the invitation is accepted count. */
    groupIds: uuid().array().notNull(),
    appIds: uuid().array().notNull(),
    createdAt: createdAt(),
    expiresAt: instant().notNull(),
  },
  (table) => [unique('invitations_email').on(table.workspaceId, table.email), workspacePolicy()],
);
