'use server';

import { save } from '@/app/console/change';
import type { Outcome } from '@/lib/base/outcome';
import { deleteActionReason, saveActionReason } from '@/lib/server/identity/actions/action-reasons';

export async function saveReasonAction(id: string | undefined, input: object): Promise<Outcome> {
  return save((actor) => saveActionReason(actor, input, id));
}

export async function deleteReasonAction(id: string): Promise<Outcome> {
  return save((actor) => deleteActionReason(actor, id));
}
