import { z } from 'zod';
import { type Problem, Refusal } from '@/lib/base/errors';
import type { ExtraField, SelfRegistration } from '@/lib/base/identity/application';
import { keysOf, shortText } from '@/lib/base/identity/fields';
import { type Data, type Profile, profileLabels, profileSchema } from '@/lib/base/identity/user';
import { say } from '@/lib/base/texts/bundles';

function schemaOf({ type, options }: Pick<ExtraField, 'type' | 'options'>): z.ZodType {
  const example = type === 'date' ? '1990-01-31' : '1234.5';
  if (type === 'date') return z.iso.date(say('problem.plain-date', { example }));
  if (type === 'number') return z.coerce.number(say('problem.plain-number', { example }));
  if (type === 'checkbox') return z.string().transform(() => true);
  return type === 'choice'
    ? z.enum(options, say('problem.one-of', { options: options.join(', ') }))
    : shortText;
}

/** Takes from a registration form only what the application asks for. */
export function readAnswers(
  { profileFields, fields: extraFields }: SelfRegistration,
  form: Record<string, unknown>,
): { profile: Profile; data: Data } {
  const problems: Problem[] = [];
  function read(name: string, field: Pick<ExtraField, 'type' | 'options' | 'required'>): unknown {
    const given = String(form[name] ?? '').trim();
    const isCheckbox = field.type === 'checkbox';
    if (given === '') {
      if (field.required)
        problems.push({ name, message: say(isCheckbox ? 'problem.tick' : 'problem.required') });
      return isCheckbox ? false : undefined;
    }
    const { data, error } = schemaOf(field).safeParse(given);
    if (error) problems.push({ name, message: error.issues[0]?.message ?? say('problem.pattern') });
    return data;
  }
  const answered = (entries: [string, unknown][]): Data =>
    Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  const asked = keysOf(profileLabels).filter((key) => (profileFields[key] ?? 'off') !== 'off');
  const profile = answered(
    asked.map((key) => [
      key,
      read(key, {
        type: key === 'birthDate' ? 'date' : 'text',
        options: [],
        required: profileFields[key] === 'required',
      }),
    ]),
  );
  const data = answered(extraFields.map((field) => [field.key, read(`data.${field.key}`, field)]));
  if (problems.length > 0) throw Refusal.of('invalid-input', problems);
  return { profile: answered(Object.entries(profileSchema.parse(profile))), data };
}
