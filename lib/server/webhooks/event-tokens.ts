import { z } from 'zod';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

export const sealTokens = (eventId: string, tokens: object): Promise<string> =>
  encrypt(JSON.stringify(tokens), purposes.eventTokens(eventId));

export const openTokens = async (eventId: string, sealed: string): Promise<object> =>
  z.looseObject({}).parse(JSON.parse(await decrypt(sealed, purposes.eventTokens(eventId))));
