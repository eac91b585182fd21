import { count, type SQL, sql } from 'drizzle-orm';
import { records, recordVersions } from '@/db/schema/records';
import { parseWith } from '@/lib/base/parse-with';
import type { Value } from '@/lib/base/values';
import { singleFields } from '@/lib/definition/records/data-layout';
import {
  type DataPage,
  type DataQuery,
  dataQuerySchema,
  systemFields,
} from '@/lib/definition/records/record-query';
import { showValue } from '@/lib/definition/records/show-value';
import type { Actor } from '@/lib/server/access/actor';
import { withRecords } from '@/lib/server/records/record-scope';
import { newestFirst } from '@/lib/server/records/select-records';
import { defaultColumns } from './default-columns';
import { comparable, valuesOf } from './field-sql';
import { matching } from './filter-records';
import { type AppLayout, readLayout } from './read-layout';
import { activeVersionJoin, systemValues } from './system-values';

const PAGE_SIZE = 50;
const COUNTED_AHEAD = 1000;

function orderOf(layout: AppLayout, { sort, descending }: DataQuery): SQL[] {
  if (!sort || (sort === 'createdAt' && descending)) return newestFirst;
  if (sort === 'createdAt') return [sql`records.created_at, records.id`];
  return [
    sql`${comparable(layout, sort).value} ${sql.raw(descending ? 'desc' : 'asc')} nulls last`,
    ...newestFirst,
  ];
}

/** One page of the Data list. */
export function browseRecords(actor: Actor, appId: string, given: unknown = {}): Promise<DataPage> {
  return withRecords(actor, 'read:records', appId, async (scope) => {
    const { transaction } = scope;
    const query = parseWith(dataQuerySchema, given);
    const layout = await readLayout(scope);
    const own = singleFields(layout);
    const fields = [...systemFields, ...own];
    const wanted = query.columns ?? (await defaultColumns(scope, layout));
    const shown = fields.filter(({ key }) => wanted.includes(key));
    const stored = own.filter(({ key }) => wanted.includes(key));

    const isMatch = await matching(scope, query);
    const offset = ((query.page ?? 1) - 1) * PAGE_SIZE;
    const found = await transaction
      .select({ ...systemValues, values: valuesOf(stored) })
      .from(records)
      .innerJoin(recordVersions, activeVersionJoin)
      .where(isMatch)
      .orderBy(...orderOf(layout, query))
      .limit(PAGE_SIZE)
      .offset(offset);
    const ahead = transaction
      .select({ id: records.id })
      .from(records)
      .leftJoin(recordVersions, activeVersionJoin)
      .where(isMatch)
      .limit(offset + COUNTED_AHEAD + 1);
    const [{ total } = { total: 0 }] = await transaction.select({ total: count() }).from(ahead.as('ahead'));

    const rows = found.map((row) => {
      const facts = { ...layout.newest.facts, date1904: layout.date1904.includes(row.appVersion) };
      const design = { definition: layout.newest.definition, facts };
      const textOf = (value: Value | undefined, format: string): string =>
        Array.isArray(value) ? '(several values)' : showValue(value ?? null, format, design);
      const texts = new Map([
        ...systemFields.map(({ key }): [string, string] => {
          const value = row[key];
          return [key, value instanceof Date ? value.toISOString() : String(value ?? '')];
        }),
        ...stored.map(({ key, format }, index): [string, string] => [key, textOf(row.values[index], format)]),
      ]);
      return { id: row.id, texts: shown.map(({ key }) => texts.get(key) ?? '') };
    });
    return {
      query,
      fields: fields.map(({ key, title, type, ...rest }) => ({
        key,
        title,
        type,
        isRetired: 'isRetired' in rest && rest.isRetired,
      })),
      shown: shown.map(({ key }) => key),
      rows,
      hasMore: total > offset + PAGE_SIZE,
      count: Math.min(total, offset + COUNTED_AHEAD),
      isCountExact: total <= offset + COUNTED_AHEAD,
      statuses: layout.statuses,
      tables: layout.tables.map(({ title }) => title),
    };
  });
}
