import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';

// A backup is gzipped lines of JSON: a header, entries, and an end. A `rows` entry is followed by that many
// bytes of Postgres's COPY text, which belong to the last `table` entry and may stop in the middle of a row.

export const FORMAT = 'sheetwright backup';
export const FORMAT_VERSION = 1;
export const SEAL_PURPOSE = 'backup';

export const headerSchema = z.object({
  format: z.literal(FORMAT),
  version: z.int().positive(),
  /** How many migrations the database had had. */
  migrations: z.int().positive(),
  createdAt: z.iso.datetime(),
  /** Only a generated one, which its owner has no other copy of. */
  secret: z.string().min(32).optional(),
});

/** Only what pg-boss's own interface takes, so that it outlasts changes to pg-boss's tables. */
export const jobSchema = z.object({
  queue: z.string(),
  data: z.looseObject({}),
  startAfter: z.iso.datetime({ offset: true }),
  priority: z.int(),
  group: z.object({ id: z.string(), tier: z.string().optional() }).optional(),
  /** Attempts that had begun, counting one that was under way. */
  attempts: z.int(),
});

export const entrySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('table'), name: z.string(), columns: z.array(z.string()) }),
  z.object({ kind: z.literal('rows'), bytes: z.int().nonnegative() }),
  z.object({ kind: z.literal('sequence'), name: z.string(), value: z.string() }),
  z.object({ kind: z.literal('job'), job: jobSchema }),
  /** The SHA-256 of all before it, and the same encrypted: the first shows damage, the second the secret. */
  z.object({ kind: z.literal('end'), digest: z.string(), seal: z.string() }),
]);

export type Header = z.infer<typeof headerSchema>;
export type Job = z.infer<typeof jobSchema>;
export type Entry = z.infer<typeof entrySchema>;
export type End = Extract<Entry, { kind: 'end' }>;

/** What a backup holds between its header and its end. Bytes are rows. */
export type Part = Exclude<Entry, { kind: 'rows' | 'end' }> | { kind: 'rows'; text: Uint8Array };

export const damaged = (path: string, cause?: unknown): Refusal =>
  new Refusal('invalid-input', `${path} is cut short or has been changed. Use another copy of it.`, {
    cause,
  });
