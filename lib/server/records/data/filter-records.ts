import { and, isNotNull, isNull, not, type SQL, sql } from 'drizzle-orm';
import { records } from '@/db/schema/records';
import { Refusal } from '@/lib/base/errors';
import { coerceScalar } from '@/lib/definition/coerce-input';
import {
  type FieldCondition,
  operatorLabel,
  operatorsByType,
  type RecordFilter,
} from '@/lib/definition/records/record-query';
import type { RecordScope } from '@/lib/server/records/record-scope';
import { foldCase } from '@/lib/server/records/search-text';
import { comparable } from './field-sql';
import { type AppLayout, readLayout } from './read-layout';

function meets(layout: AppLayout, [key, operator, written]: FieldCondition): SQL {
  const { type, value, isEmpty } = comparable(layout, key);
  const refuse = (message: string): Refusal => Refusal.of('invalid-input', [{ name: key, message }]);
  if (operator === 'isEmpty') return isEmpty;
  if (operator === 'isNotEmpty') return not(sql`(${isEmpty})`);
  if (!operatorsByType[type].includes(operator))
    throw refuse(`Cannot be filtered with "${operatorLabel(operator, type)}".`);
  const read = coerceScalar(written, type, { date1904: false, timeZone: layout.newest.definition.timeZone });
  if ('problem' in read || read.value === null)
    throw refuse('problem' in read ? read.problem : 'Needs a value to compare with.');

  const wanted =
    typeof read.value === 'number' ? sql`${String(read.value)}::numeric` : sql`lower(${String(read.value)})`;
  // A day stands for every moment of it.
  const own = type === 'date' && Number.isInteger(read.value) ? sql`floor(${value})` : value;
  if (operator === 'contains') return sql`strpos(${own}, ${wanted}) > 0`;
  const signs = { is: '=', isNot: 'is distinct from', atLeast: '>=', atMost: '<=' };
  return sql`${own} ${sql.raw(signs[operator])} ${wanted}`;
}

/** Every word must be somewhere in the record, or start its reference. */
function mentions(search: string): SQL[] {
  return foldCase(search)
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, 10)
    .map((word) => {
      const startsId = word.length >= 6 ? sql`starts_with(records.id::text, ${word})` : sql`false`;
      return sql`(strpos(record_versions.search_text, ${word}) > 0 or ${startsId})`;
    });
}

/** The permitted records that pass a filter, for a query on `records` joined to their active versions. */
export async function matching(
  scope: RecordScope,
  { search = '', status, deleted, where = [] }: RecordFilter,
): Promise<SQL | undefined> {
  const layout = where.length > 0 ? await readLayout(scope) : undefined;
  return and(
    scope.permitted,
    deleted ? isNotNull(records.deletedAt) : isNull(records.deletedAt),
    status ? sql`lower(records.status) = lower(${status})` : undefined,
    ...mentions(search),
    ...where.map((condition) => layout && sql`(${meets(layout, condition)})`),
  );
}
