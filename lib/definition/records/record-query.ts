import { z } from 'zod';
import { toStorableText } from '@/lib/base/storable-text';
import type { ValueType } from '@/lib/definition/names';

const operators = ['contains', 'is', 'isNot', 'atLeast', 'atMost', 'isEmpty', 'isNotEmpty'] as const;

export type Operator = (typeof operators)[number];

const operatorLabels: Record<Operator, string> = {
  contains: 'contains',
  is: 'is',
  isNot: 'is not',
  atLeast: 'is at least',
  atMost: 'is at most',
  isEmpty: 'is empty',
  isNotEmpty: 'is not empty',
};

const dateLabels = { ...operatorLabels, atLeast: 'is on or after', atMost: 'is on or before' };

export function operatorLabel(operator: Operator, type: ValueType | undefined): string {
  return (type === 'date' ? dateLabels : operatorLabels)[operator];
}

const always: Operator[] = ['is', 'isNot', 'isEmpty', 'isNotEmpty'];

export const operatorsByType: Record<ValueType, Operator[]> = {
  text: ['contains', ...always],
  number: ['atLeast', 'atMost', ...always],
  date: ['atLeast', 'atMost', ...always],
  boolean: ['is', 'isEmpty'],
};

/** What every record has, under the keys that filters and sorting use. */
export const systemFields = [
  { key: 'createdAt', title: 'Created', type: 'date' },
  { key: 'savedAt', title: 'Last saved', type: 'date' },
  { key: 'status', title: 'Status', type: 'text' },
  { key: 'owner', title: 'Owner', type: 'text' },
  { key: 'group', title: 'Group', type: 'text' },
  { key: 'version', title: 'Version', type: 'number' },
  { key: 'appVersion', title: 'App version', type: 'number' },
] as const;

export type SystemKey = (typeof systemFields)[number]['key'];

const text = z.string().max(1000).transform(toStorableText);

const conditionSchema = z.tuple([text, z.enum(operators), text]);

/** A field's key, an operator, and a value written as for the API. */
export type FieldCondition = z.infer<typeof conditionSchema>;

export const flagSchema = z.union([z.boolean(), z.stringbool()]);

export function fromJson(given: unknown): unknown {
  try {
    return typeof given === 'string' ? JSON.parse(given) : given;
  } catch {
    return given;
  }
}

/** Which records. It is read from a link's query, where a list is JSON. */
export const recordFilterSchema = z.object({
  search: text.optional(),
  status: text.optional(),
  deleted: flagSchema.optional(),
  where: z
    .preprocess(
      fromJson,
      z.array(conditionSchema, 'Must be a JSON list of [field, operator, value].').max(20),
    )
    .optional(),
});

export type RecordFilter = z.infer<typeof recordFilterSchema>;

export const dataQuerySchema = recordFilterSchema.extend({
  sort: text.optional(),
  descending: flagSchema.optional(),
  columns: z.preprocess(fromJson, z.array(text).max(200)).optional(),
  page: z.coerce.number().pipe(z.int().min(1).max(1_000_000)).optional(),
});

export type DataQuery = z.infer<typeof dataQuerySchema>;

export function toSearchParams(query: object): URLSearchParams {
  const given = Object.entries(query).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : Boolean(value),
  );
  return new URLSearchParams(
    given.map(([key, value]) => [key, Array.isArray(value) ? JSON.stringify(value) : String(value)]),
  );
}

export interface DataColumn {
  key: string;
  title: string;
  type: ValueType;
  isRetired?: boolean;
}

/** One page of the Data list. */
export interface DataPage {
  query: DataQuery;
  /** All that can be shown, and the keys of those that are. */
  fields: DataColumn[];
  shown: string[];
  /** A system field's text is its value, such as an ISO date. */
  rows: { id: string; texts: string[] }[];
  hasMore: boolean;
  /** Counting stops a little past this page, so that a long list opens as fast as a short one. */
  count: number;
  isCountExact: boolean;
  statuses: string[];
  /** Those that can be exported by themselves. */
  tables: string[];
}
