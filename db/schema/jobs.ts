import { sql } from 'drizzle-orm';
import { index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { jobKinds, jobStates } from '@/lib/base/jobs';
import { apps } from './apps';
import { createdAt, document } from './columns';
import { workspacePolicy } from './policies';
import { belongsTo, workspaceId } from './workspaces';

/** Long work on an app. The queue holds only a job's id; deleting its row stops it. */
export const jobs = pgTable(
  'jobs',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    appId: uuid().notNull(),
    kind: text({ enum: jobKinds }).notNull(),
    state: text({ enum: jobStates }).notNull().default('waiting'),
    /** It runs with the rights that this user or client has at the time. */
    actorKind: text({ enum: ['user', 'client'] }).notNull(),
    actorId: uuid().notNull(),
    /** The API client that acts as that user. */
    viaClientId: uuid(),
    request: document<object>().notNull(),
    done: integer().notNull().default(0),
    total: integer().notNull().default(0),
    result: document<object>(),
    failure: text(),
    createdAt: createdAt(),
  },
  (table) => [
    index('jobs_by_app').on(table.appId, table.kind, table.createdAt),
    index('jobs_unfinished').on(table.workspaceId).where(sql`state in ('waiting', 'running')`),
    belongsTo('jobs_app', table, table.appId, apps).onDelete('cascade'),
    workspacePolicy(),
  ],
);
