import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import type { Policy } from '@/lib/base/identity/policy';
import type { Bundle } from '@/lib/base/texts/texts';
import type { Look } from '@/lib/definition/schema/look';
import { bytes, document, emptyObject } from './columns';
import { workspacePolicy } from './policies';
import { workspaceId } from './workspaces';

/** A workspace without a row has the defaults. */
export const identitySettings = pgTable(
  'identity_settings',
  {
    workspaceId: workspaceId().primaryKey(),
    policy: document<Partial<Policy>>().notNull().default(emptyObject),
    look: document<Partial<Look>>().notNull().default(emptyObject),
    logo: bytes(),
  },
  () => [workspacePolicy()],
);

/** A workspace's own wording in one language. */
export const messageBundles = pgTable(
  'message_bundles',
  { workspaceId: workspaceId(), locale: text().notNull(), messages: document<Bundle>().notNull() },
  (table) => [primaryKey({ columns: [table.workspaceId, table.locale] }), workspacePolicy()],
);
