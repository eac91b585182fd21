import { bigint, index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { workspacePolicy } from './policies';
import { workspaceId } from './workspaces';

/**
 * Running totals, kept by triggers on `records`, `users` and `files`. A total is the sum of its rows: a writer adds to
 * one that nobody has locked, or makes another, so that saves never wait for each other here.
 * Whoever loads those tables together with this one calls `recount_usage()` in the workspace afterwards.
 */
export const usageCounts = pgTable(
  'usage_counts',
  {
    id: uuid().primaryKey().defaultRandom(),
    workspaceId: workspaceId(),
    measure: text({ enum: ['records', 'users', 'files'] }).notNull(),
    /** Rows, or for files their bytes. */
    amount: bigint({ mode: 'number' }).notNull(),
  },
  (table) => [index('usage_counts_by_measure').on(table.workspaceId, table.measure), workspacePolicy()],
);
