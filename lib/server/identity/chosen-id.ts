import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';
import { newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';

const inputSchema = z.object({ id: z.guid().toLowerCase().default(newId) });

/** The id for something new: the input's own, so that a customer's software can keep the ids that it knows. */
export const chosenIdIn = (input: unknown): string => parseWith(inputSchema, input).id;

/** Takes what an insert that skips conflicts has returned. */
export function requireInserted(rows: unknown[]): void {
  if (rows.length === 0) throw Refusal.field('id', 'This id is already in use. Choose another.');
}
