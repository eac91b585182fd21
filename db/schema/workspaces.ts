import {
  type AnyPgColumn,
  type ForeignKeyBuilder,
  foreignKey,
  pgTable,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { createdAt, document, emptyObject } from './columns';
import { currentWorkspace, lookupPolicy, workspacePolicy } from './policies';

export const workspaces = pgTable(
  'workspaces',
  {
    id: uuid().primaryKey(),
    slug: text().notNull().unique(),
    name: text().notNull(),
    /** The operator's exceptions to the installation's quotas. */
    quotas: document<Record<string, number>>().notNull().default(emptyObject),
    createdAt: createdAt(),
  },
  () => [workspacePolicy('id'), lookupPolicy()],
);

/**
 * A tenant table's owner, filled in from the transaction. Foreign keys ignore row-level security, so those
 * between tenant tables include this column.
 */
export const workspaceId = () =>
  uuid()
    .notNull()
    .default(currentWorkspace)
    .references(() => workspaces.id);

/** A foreign key to a row of the same workspace. */
export function belongsTo(
  name: string,
  table: { workspaceId: AnyPgColumn },
  column: AnyPgColumn,
  parent: { workspaceId: AnyPgColumn; id: AnyPgColumn },
): ForeignKeyBuilder {
  return foreignKey({
    name,
    columns: [table.workspaceId, column],
    foreignColumns: [parent.workspaceId, parent.id],
  });
}
