import { NODATA, NOTFOUND, Resolver } from 'node:dns/promises';
import { Refusal } from '@/lib/base/errors';

/** Each record comes in pieces, as from node:dns. */
export type ResolveText = (name: string) => Promise<string[][]>;

export const challengeName = (host: string): string => `_sheetwright.${host}`;

export const askDns: ResolveText = (name) => new Resolver({ timeout: 3000, tries: 2 }).resolveTxt(name);

export async function requireChallenge(
  { host, challenge }: { host: string; challenge: string },
  resolveText: ResolveText,
): Promise<void> {
  const name = challengeName(host);
  const records = await resolveText(name).catch((cause) => {
    if (cause?.code === NOTFOUND || cause?.code === NODATA) return [];
    throw new Refusal('unavailable', `DNS gave no answer for ${name}. Try again in a few minutes.`, {
      cause,
    });
  });
  if (records.some((pieces) => pieces.join('').trim() === challenge)) return;
  const fault =
    records.length > 0 ? `The TXT record ${name} has another value` : `There is no TXT record ${name}`;
  throw new Refusal(
    'conflict',
    `${fault}. Set it as shown, and try again. A change in DNS can take an hour.`,
  );
}
