'use server';

import { redirect } from 'next/navigation';
import { change, save } from '@/app/console/change';
import type { Receipt } from '@/components/console/settings/settings-form';
import type { Outcome } from '@/lib/base/outcome';
import {
  changeApplication,
  createApplication,
  deleteApplication,
} from '@/lib/server/identity/applications/applications';
import { setClientSecret } from '@/lib/server/identity/applications/client-secret';
import { deleteRole, saveRole } from '@/lib/server/identity/applications/roles';
import { revokeRefreshTokens } from '@/lib/server/identity/tokens/grants';

export async function createApplicationAction(input: object): Promise<Outcome> {
  const outcome = await change((actor) => createApplication(actor, input));
  return outcome.ok ? redirect(`/console/identity/applications/${outcome.value.id}`) : outcome;
}

export async function changeApplicationAction(id: string, input: object): Promise<Outcome> {
  return save((actor) => changeApplication(actor, id, input));
}

export async function deleteApplicationAction(id: string): Promise<Outcome> {
  const outcome = await save((actor) => deleteApplication(actor, id));
  return outcome.ok ? redirect('/console/identity') : outcome;
}

export async function saveRoleAction(
  id: string,
  roleId: string | undefined,
  input: object,
): Promise<Outcome> {
  return save((actor) => saveRole(actor, id, input, roleId));
}

export async function deleteRoleAction(id: string, roleId: string): Promise<Outcome> {
  return save((actor) => deleteRole(actor, id, roleId));
}

export async function newSecretAction(id: string): Promise<Outcome<Receipt>> {
  return change(async (actor) => ({
    note: 'It is shown only now.',
    shown: { 'Client secret': await setClientSecret(actor, id) },
  }));
}

export async function revokeTokensAction(applicationId: string): Promise<Outcome> {
  return save((actor) => revokeRefreshTokens(actor, { applicationId }));
}
