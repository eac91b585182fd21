'use server';

import { change, save } from '@/app/console/change';
import type { Receipt } from '@/components/console/settings/settings-form';
import type { Outcome } from '@/lib/base/outcome';
import { changeApiKey, createApiKey, deleteApiKey } from '@/lib/server/identity/api-keys/api-keys';

export async function createApiKeyAction(input: object): Promise<Outcome<Receipt>> {
  return change(async (actor) => ({
    note: 'It is shown only now. Send it as the whole Authorization header.',
    shown: { 'API key': (await createApiKey(actor, input)).key },
  }));
}

export async function changeApiKeyAction(id: string, input: object): Promise<Outcome> {
  return save((actor) => changeApiKey(actor, id, input));
}

export async function deleteApiKeyAction(id: string): Promise<Outcome> {
  return save((actor) => deleteApiKey(actor, id));
}
