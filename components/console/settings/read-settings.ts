const parts = (text: string, separator: RegExp): string[] =>
  text.split(separator).flatMap((part) => part.trim() || []);

/** By the type that a field's name ends in, as in `domains:list`. Each gets all the values sent under that name. */
const readers = {
  text: ([text = '']) => text,
  boolean: (texts) => texts.includes('true'),
  number: ([text]) => (text ? Number(text) : undefined),
  /** From a time in the browser's zone to milliseconds. */
  moment: ([text]) => (text ? new Date(text).getTime() : undefined),
  list: ([text = '']) => parts(text, /[\s,;]+/),
  lines: ([text = '']) => parts(text, /\n/),
  /** A list of what is not empty. */
  many: (texts) => texts.filter((text) => text.trim()),
  json: ([text = 'null']) => JSON.parse(text),
} satisfies Record<string, (texts: string[]) => unknown>;

export type SettingType = keyof typeof readers;

const isType = (text: string): text is SettingType => Object.hasOwn(readers, text);

/** For a key that has dots of its own. */
export const asOneStep = (key: string): string => key.replaceAll('.', '\\.');

function place(holder: Record<string, unknown>, [step = '', ...rest]: string[], value: unknown): void {
  if (rest.length === 0) {
    holder[step] = value;
    return;
  }
  if (!Object.hasOwn(holder, step)) holder[step] = /^\d+$/.test(rest[0] ?? '') ? [] : {};
  place(Object(holder[step]), rest, value);
}

/** A form whose fields are named for where they go, such as `connection.issuer`, as one object. */
export function readSettings(fields: FormData): object {
  const settings = {};
  for (const name of new Set(fields.keys())) {
    const [path = '', type = 'text'] = name.split(/:(?=\w+$)/);
    const steps = path.split(/(?<!\\)\./).map((step) => step.replaceAll('\\.', '.'));
    if (isType(type)) place(settings, steps, readers[type](fields.getAll(name).map(String)));
  }
  return settings;
}
