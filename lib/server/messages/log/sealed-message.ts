import type { Composed } from '@/lib/definition/messages/composed';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

/** Where an attachment's bytes are. */
export type Enclosure = { name: string } & ({ runFile: string } | { upload: string });

/** A message that is ready to go. */
export interface PreparedMessage {
  message: Composed;
  enclosures: Enclosure[];
}

export function sealMessage(deliveryId: string, prepared: PreparedMessage): Promise<string> {
  return encrypt(JSON.stringify(prepared), purposes.message(deliveryId));
}

export async function unsealMessage(deliveryId: string, sealed: string): Promise<PreparedMessage> {
  return JSON.parse(await decrypt(sealed, purposes.message(deliveryId)));
}
