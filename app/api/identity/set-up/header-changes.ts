import { z } from 'zod';
import { parseWith } from '@/lib/base/parse-with';
import type { Change } from './resource';

const headersSchema = z.object({ headers: z.record(z.string(), z.string().nullable()).nullish() });

/**
 * The headers to set, with null for those to remove. Their values are never shown, so a body that was read and is
 * sent back has no `headers`, and must change none.
 */
export function headerChanges(
  storedNames: string[],
  { body, patch }: Omit<Change<unknown>, 'stored'>,
): Record<string, string | null> {
  const { headers } = parseWith(headersSchema, patch ?? body);
  if (headers === undefined) return {};
  const removed = patch && headers ? [] : storedNames.map((name) => [name, null]);
  return { ...Object.fromEntries(removed), ...headers };
}
