import { index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { bytes, createdAt } from './columns';
import { workspacePolicy } from './policies';
import { workspaceId } from './workspaces';

/** The pieces of a request's body that is sent in several requests, until its last has come. */
export const uploadParts = pgTable(
  'upload_parts',
  {
    workspaceId: workspaceId(),
    /** A hash of the upload's id, its address and its whole size. */
    key: text().notNull(),
    start: integer().notNull(),
    content: bytes().notNull(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.workspaceId, table.key, table.start] }), workspacePolicy()],
);

/** A trigger notes each deleted file that was in the bucket, since most go by cascade. The clean-up deletes the object. */
export const discardedObjects = pgTable(
  'discarded_objects',
  { workspaceId: workspaceId(), fileId: uuid().primaryKey(), createdAt: createdAt() },
  (table) => [index('discarded_objects_by_date').on(table.workspaceId, table.createdAt), workspacePolicy()],
);
