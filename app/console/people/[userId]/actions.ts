'use server';

import { redirect } from 'next/navigation';
import { change, save } from '@/app/console/change';
import type { Receipt } from '@/components/console/settings/settings-form';
import type { Outcome } from '@/lib/base/outcome';
import { cancelAction, prolongAction, takeAction } from '@/lib/server/identity/actions/user-actions';
import {
  deleteUser,
  editUser,
  mailUser,
  makePasswordLink,
  removeUsersWayIn,
  resetSecondFactor,
  signOutUser,
} from '@/lib/server/identity/users/manage-user';
import { deleteRegistration, saveRegistration } from '@/lib/server/identity/users/registrations';
import type { WayIn } from '@/lib/server/identity/users/user-details';

export async function editUserAction(id: string, input: object): Promise<Outcome> {
  return save((actor) => editUser(actor, id, input));
}

export async function sendLinkAction(id: string, { kind }: { kind?: string }): Promise<Outcome<Receipt>> {
  return change(async (actor) => {
    if (kind === 'show')
      return {
        note: 'It works once, for an hour.',
        shown: { Link: (await makePasswordLink(actor, id)).url },
      };
    const sent = await mailUser(actor, id, kind === 'verify' ? 'verify' : 'reset');
    return {
      note:
        sent === 'sent'
          ? 'It has been emailed.'
          : 'This installation has no mail service, so the email was printed on its terminal.',
    };
  });
}

export async function resetSecondFactorAction(id: string): Promise<Outcome> {
  return save((actor) => resetSecondFactor(actor, id));
}

export async function signOutUserAction(id: string): Promise<Outcome> {
  return save((actor) => signOutUser(actor, id));
}

export async function removeWayAction(id: string, way: WayIn): Promise<Outcome> {
  return save((actor) => removeUsersWayIn(actor, id, way));
}

export async function deleteUserAction(id: string): Promise<Outcome> {
  const outcome = await save((actor) => deleteUser(actor, id));
  return outcome.ok ? redirect('/console/people') : outcome;
}

export async function saveRegistrationAction(id: string, input: object): Promise<Outcome> {
  return save((actor) => saveRegistration(actor, id, input));
}

export async function deleteRegistrationAction(id: string, applicationId: string): Promise<Outcome> {
  return save((actor) => deleteRegistration(actor, id, applicationId));
}

export async function takeActionAction(id: string, input: object): Promise<Outcome> {
  return save((actor) => takeAction(actor, id, input));
}

export async function prolongActionAction(actionId: string, input: object): Promise<Outcome> {
  return save((actor) => prolongAction(actor, actionId, input));
}

export async function cancelActionAction(actionId: string): Promise<Outcome> {
  return save((actor) => cancelAction(actor, actionId));
}
