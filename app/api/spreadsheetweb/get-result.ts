import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import type { Grid } from '@/lib/base/values';
import { formatValue } from '@/lib/format/excel-format';
import { type Calculator, openCalculator } from '@/lib/server/pipeline/calculator';
import type { Given } from '@/lib/server/pipeline/request';
import { type Cell, cellsSchema, rawText } from './cells';
import { classicSuccess, type Method } from './dialect';
import { saveInformationSchema, saveResult } from './save-result';
import { type CellInput, calculateAsked, inAskedOrder, nameOf, toGiven } from './translate';
import { fields, numeric } from './wire';

export const inputsSchema = z
  .array(
    fields({ Ref: z.string(), Value: cellsSchema }).transform(({ Ref, Value }): CellInput => [Ref, Value]),
  )
  .default([]);

/** 0 is how a .NET client leaves a number out. */
const fileVersionSchema = z
  .int32()
  .min(0)
  .optional()
  .transform((version) => version || undefined);

const goalSeekSchema = fields({
  Enabled: z.boolean().default(false),
  TargetRef: z.string().default(''),
  ChangingRef: z.string().default(''),
  TargetValue: numeric.default(0),
});

const requestSchema = fields({
  ApplicationKey: z.string(),
  Inputs: inputsSchema,
  Outputs: z.array(z.string()).default([]),
  FileVersion: fileVersionSchema,
  GoalSeek: goalSeekSchema.optional(),
  SaveInformation: saveInformationSchema.optional(),
});

export function toClassicRange([Ref, cells]: [string, Grid<Cell>]): object {
  return {
    Ref,
    Value: cells.map((row) =>
      row.map(({ value, text, type, format }) => ({ Value: value, Text: text, Type: type, Format: format })),
    ),
  };
}

async function seek(
  calculator: Calculator,
  given: Given,
  { ChangingRef, TargetRef, TargetValue }: z.infer<typeof goalSeekSchema>,
): Promise<{ inputs: Given; report: object }> {
  const [changing, target] = [nameOf(calculator, ChangingRef), nameOf(calculator, TargetRef)];
  const { value, inputs } = await calculator.seek({ inputs: given, changing, target, goal: TargetValue });
  const reached = inAskedOrder(calculator, await calculateAsked(calculator, inputs, [target]), [
    target,
  ])[0]?.[1][0]?.[0];
  const format = calculator.find(changing)?.format ?? 'General';
  const { definition, facts } = calculator.source;
  const report = {
    Success: true,
    ChangingValue: rawText(value),
    ChangingText: formatValue(value, format, { culture: definition.culture, date1904: facts.date1904 }),
    ChangingFormat: format,
    TargetValue: reached?.value,
    TargetText: reached?.text,
    TargetFormat: reached?.format,
  };
  return { inputs, report };
}

export const getResult: Method = async (exchange, body) => {
  const {
    ApplicationKey,
    Inputs,
    Outputs: asked,
    FileVersion,
    GoalSeek,
    SaveInformation,
  } = parseWith(requestSchema, body);
  const goal = GoalSeek?.Enabled ? GoalSeek : undefined;
  const saving = SaveInformation?.Save ? SaveInformation : undefined;
  const call = await exchange.callTo(ApplicationKey, saving?.UserName);
  if (goal && saving?.RecordId)
    throw new Refusal(
      'invalid-input',
      "Goal seek does not know a record's inputs. Seek first, and save what it found.",
    );
  const spellings = [
    ...Inputs.map(([ref]) => ref),
    ...asked,
    ...(goal ? [goal.ChangingRef, goal.TargetRef] : []),
  ];
  const calculator = await openCalculator(call, FileVersion, spellings);

  // SpreadsheetWeb's own sample misspells an input, and expects an answer.
  const known = Inputs.filter(([ref]) => calculator.findInput(ref));
  const unknown = Inputs.filter(([ref]) => !calculator.findInput(ref));
  const notes = unknown
    .slice(0, 100)
    .map(([ref]) => `This app has no input "${ref.slice(0, 255)}", so it was left out.`);
  const given = toGiven(calculator, known);
  const found = goal && (await seek(calculator, given, goal));
  const inputs = found?.inputs ?? given;
  const calculated = await calculateAsked(calculator, inputs, asked);
  const saved = saving && (await saveResult(calculator, ApplicationKey, inputs, saving));
  const outputs = saved ? await calculator.asSaved(saved.record, calculated) : calculated;

  const Messages = [...notes, ...(saved?.messages ?? calculator.said)];
  return {
    ...classicSuccess,
    Message: Messages.join(' ') || null,
    Messages,
    Outputs: inAskedOrder(calculator, outputs, asked).map(toClassicRange),
    GoalSeek: found?.report ?? null,
    RecordId: saved?.record.id ?? null,
  };
};
