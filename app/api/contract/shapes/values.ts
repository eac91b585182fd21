import { z } from 'zod';
import type { Problem } from '@/lib/base/errors';
import { messageTypes } from '@/lib/base/hooks';
import { jobStates } from '@/lib/base/jobs';
import { errorCodes, type Shown } from '@/lib/base/values';

export const gridOf = <Cell extends z.ZodType>(cell: Cell) => z.array(z.array(cell));

export const scalar = z.union([z.number(), z.string(), z.boolean(), z.null()]).meta({
  id: 'Scalar',
  description: 'Null is an empty cell, and a date is its serial number.',
});

export const cellError = z
  .object({ error: z.enum(errorCodes), cause: z.string().optional() })
  .meta({ id: 'CellError' });

export const value = z.union([scalar, cellError]).meta({ id: 'Value' });

const shown = z
  .object({ value: z.union([value, gridOf(value)]), text: z.union([z.string(), gridOf(z.string())]) })
  .meta({
    id: 'Output',
    description: 'A value with the text that Excel shows for it.',
  }) satisfies z.ZodType<Shown>;

export const outputs = z.record(z.string(), shown);

export const source = z.union([z.int(), z.literal('draft')]);

export const moment = z.iso.datetime();

export const problems = z.array(
  z.object({ name: z.string(), message: z.string() }).meta({ id: 'FieldProblem' }),
) satisfies z.ZodType<Problem[]>;

export const refusal = z.object({ code: z.string(), message: z.string(), problems }).meta({ id: 'Refusal' });

export const problemDocument = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string(),
    detail: z.string(),
    problems,
    requestId: z.string().optional(),
  })
  .meta({ id: 'Problem', description: 'An RFC 9457 problem document.' });

export const nextCursor = z
  .string()
  .nullable()
  .describe('Pass it as ?cursor for the next page. Null on the last.');

export const deleted = z.object({ deleted: z.string() });

export const jobOf = <Result extends z.ZodType>(result: Result) =>
  z.object({
    id: z.uuid(),
    state: z.enum(jobStates),
    done: z.int(),
    total: z.int(),
    createdAt: moment,
    result: result.nullable(),
    failure: z.string().nullable(),
  });

export const messages = z
  .array(z.object({ type: z.enum(messageTypes), text: z.string() }))
  .meta({ id: 'Messages', description: "What the app's custom actions have to say." });
