import { z } from 'zod';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

const purposeOf = (eventId: string): string => `tokens of event ${eventId}`;

export const sealTokens = (eventId: string, tokens: object): Promise<string> =>
  encrypt(JSON.stringify(tokens), purposeOf(eventId));

export const openTokens = async (eventId: string, sealed: string): Promise<object> =>
  z.looseObject({}).parse(JSON.parse(await decrypt(sealed, purposeOf(eventId))));
