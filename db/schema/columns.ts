import { sql } from 'drizzle-orm';
import { customType, timestamp } from 'drizzle-orm/pg-core';
import { toStorableText } from '@/lib/base/storable-text';

export const instant = () => timestamp({ withTimezone: true, precision: 3 });

export const createdAt = () => instant().notNull().defaultNow();

export const bytes = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' });

/**
 * A JSON object. A formula can produce text that Postgres cannot hold, such as half an emoji; that character
 * is stored as U+FFFD so that the save goes through. Typed input like it is refused earlier.
 */
export const document = <T extends object>() =>
  customType<{ data: T; driverData: string | T }>({
    dataType: () => 'jsonb',
    toDriver: (value) =>
      JSON.stringify(value, (_key, item) => (typeof item === 'string' ? toStorableText(item) : item)),
    fromDriver: (value) => (typeof value === 'string' ? JSON.parse(value) : value),
  })();

export const emptyObject = sql`'{}'::jsonb`;

export const emptyList = sql`'[]'::jsonb`;
