import { sql } from 'drizzle-orm';
import { check, foreignKey, index, integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { accessModes } from '@/lib/base/access-modes';
import type { CheckReport } from '@/lib/base/check-report';
import { engineNames } from '@/lib/base/engines';
import type { Schedule } from '@/lib/base/schedule';
import type { Definition } from '@/lib/definition/definition';
import type { WorkbookFacts } from '@/lib/definition/facts';
import { bytes, createdAt, document, instant } from './columns';
import { lookupPolicy, workspacePolicy } from './policies';
import { workspaceId } from './workspaces';

export const apps = pgTable(
  'apps',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    slug: text().notNull(),
    name: text().notNull(),
    access: text({ enum: accessModes }).notNull().default('members'),
    /** The version that visitors get, until one in `schedule` is due. Read both through `timelineAt`. */
    publishedVersion: integer(),
    schedule: document<Schedule>().notNull().default(sql`'{"waiting": [], "cancelled": []}'::jsonb`),
    /** The sites that may show the hosted form in a frame. */
    embedOrigins: text().array().notNull().default([]),
    createdAt: createdAt(),
  },
  (table) => [
    unique('apps_slug_in_workspace').on(table.workspaceId, table.slug),
    unique('apps_in_workspace').on(table.workspaceId, table.id),
    workspacePolicy(),
    lookupPolicy(),
  ],
);

/** A trigger refuses every update but moving the content to the bucket, so a file's id can key a cache. */
export const files = pgTable(
  'files',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    appId: uuid().notNull(),
    /** A picture is part of the design. An upload is a visitor's, and is never served as anything but a download. */
    role: text({ enum: ['workbook', 'picture', 'template', 'upload', 'import', 'batch'] }).notNull(),
    name: text().notNull(),
    /** Null once it has moved to the bucket. */
    content: bytes(),
    /** The size and SHA-256 of what is in the bucket. */
    objectBytes: integer(),
    objectDigest: text(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('files_in_workspace').on(table.workspaceId, table.id),
    index('files_by_app').on(table.appId, table.role, table.createdAt),
    index('files_in_database').on(table.workspaceId, table.id).where(sql`object_digest is null`),
    check('files_in_one_place', sql`(content is null) = (object_digest is not null)`),
    foreignKey({
      name: 'files_app',
      columns: [table.workspaceId, table.appId],
      foreignColumns: [apps.workspaceId, apps.id],
    }).onDelete('cascade'),
    workspacePolicy(),
  ],
);

/** What a draft and a published version both hold. */
const content = () => ({
  workspaceId: workspaceId(),
  appId: uuid().notNull(),
  workbookId: uuid().notNull(),
  engine: text({ enum: engineNames }).notNull(),
  definition: document<Definition>().notNull(),
  facts: document<WorkbookFacts>().notNull(),
  checkReport: document<CheckReport>().notNull(),
  /** Rises with each change to the draft. A version keeps the revision that it was published from. */
  revision: integer().notNull().default(1),
});

export const appDrafts = pgTable(
  'app_drafts',
  { ...content(), updatedAt: instant().notNull().defaultNow() },
  (table) => [
    unique('app_drafts_one_per_app').on(table.appId),
    foreignKey({
      name: 'app_drafts_app',
      columns: [table.workspaceId, table.appId],
      foreignColumns: [apps.workspaceId, apps.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'app_drafts_workbook',
      columns: [table.workspaceId, table.workbookId],
      foreignColumns: [files.workspaceId, files.id],
    }),
    workspacePolicy(),
  ],
);

/** A trigger refuses updates. */
export const appVersions = pgTable(
  'app_versions',
  {
    ...content(),
    number: integer().notNull(),
    /** Null for a version that went live when it was published. */
    effectiveAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('app_versions_number').on(table.workspaceId, table.appId, table.number),
    foreignKey({
      name: 'app_versions_app',
      columns: [table.workspaceId, table.appId],
      foreignColumns: [apps.workspaceId, apps.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'app_versions_workbook',
      columns: [table.workspaceId, table.workbookId],
      foreignColumns: [files.workspaceId, files.id],
    }),
    workspacePolicy(),
  ],
);
