import { setTimeout } from 'node:timers/promises';
import { type SQL, sql } from 'drizzle-orm';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { currentPrefix } from '@/lib/server/platform/secrets';
import { aboutOf, type EncryptedColumn, reEncrypt } from './encrypted-columns';

export interface Tally {
  changed: number;
  /** Values that no secret opens, which stay as they are. */
  unreadable: number;
}

export type Scope = <T>(work: (transaction: Transaction) => Promise<T>) => Promise<T>;

type StaleRow = { key: string[]; about: string[]; value: string };

const BATCH_ROWS = 50;
const PAUSE_MILLISECONDS = 200;
/** About a minute, which is longer than any request holds a row. */
const MOST_PASSES = 300;

const listOf = (values: string[]): SQL =>
  sql.join(
    values.map((value) => sql`${value}`),
    sql`, `,
  );

function staleRows({ table, column }: EncryptedColumn): SQL {
  const value = sql.identifier(column);
  return sql`${sql.identifier(table)} where ${value} <> '' and not starts_with(${value}, ${currentPrefix()})`;
}

/** It passes over a row that a request holds. So it never waits, and no request can lose a deadlock to it. */
async function changeBatch(
  transaction: Transaction,
  target: EncryptedColumn,
  after: string[] | undefined,
  tally: Tally,
): Promise<StaleRow[]> {
  const [key, column] = [sql.raw(target.key.join()), sql.identifier(target.column)];
  const rows = await transaction.execute<StaleRow>(sql`
    select to_jsonb(${sql.raw(`array[${target.key.map((part) => `${part}::text`)}]`)}) as key,
      to_jsonb(${sql.raw(aboutOf(target))}) as about, ${column} as value
    from ${staleRows(target)} ${after ? sql`and (${key}) > (${listOf(after)})` : sql``}
    order by (${key}) limit ${BATCH_ROWS} for no key update skip locked`);
  for (const row of rows) {
    const value = await reEncrypt(target, row.value, row.about);
    tally[value ? 'changed' : 'unreadable']++;
    if (value)
      await transaction.execute(
        sql`update ${sql.identifier(target.table)} set ${column} = ${value} where (${key}) = (${listOf(row.key)})`,
      );
  }
  return rows;
}

async function countStale(transaction: Transaction, target: EncryptedColumn): Promise<number> {
  const [found] = await transaction.execute<{ count: number }>(
    sql`select count(*)::int as count from ${staleRows(target)}`,
  );
  return found?.count ?? 0;
}

/** Each batch commits on its own, so an interruption loses no work. */
export async function reEncryptColumn(within: Scope, target: EncryptedColumn): Promise<Tally> {
  const tally = { changed: 0, unreadable: 0 };
  for (
    let pass = 0;
    (await within((transaction) => countStale(transaction, target))) > tally.unreadable;
    pass++
  ) {
    if (pass === MOST_PASSES)
      throw new Refusal(
        'conflict',
        `Rows of ${target.table} stay locked, or a process still encrypts them with another secret. Give every process the same settings, and run this again.`,
      );
    if (pass > 0) await setTimeout(PAUSE_MILLISECONDS);
    tally.unreadable = 0;
    let batch: StaleRow[] = [];
    do {
      const after = batch.at(-1)?.key;
      batch = await within((transaction) => changeBatch(transaction, target, after, tally));
    } while (batch.length === BATCH_ROWS);
  }
  return tally;
}
