'use server';

import { RedirectType, redirect } from 'next/navigation';
import type { Outcome } from '@/lib/base/outcome';
import type { Pressed } from '@/lib/definition/form/form';
import { cancelVersion } from '@/lib/server/apps/cancel-version';
import { createExampleApp } from '@/lib/server/apps/create-example-app';
import { deleteApp } from '@/lib/server/apps/delete-app';
import { pointName } from '@/lib/server/apps/point-name';
import { type Publication, publishApp } from '@/lib/server/apps/publish-app';
import { restoreVersion } from '@/lib/server/apps/restore-version';
import { updateApp } from '@/lib/server/apps/update-app';
import { requireUser } from '@/lib/server/identity/accounts/current-member';
import { currentVisit } from '@/lib/server/identity/logout/current-visit';
import { signOutOfAll } from '@/lib/server/identity/logout/sign-out';
import { pressButton } from '@/lib/server/pipeline/press-button';
import { toOutcome } from '@/lib/server/platform/to-refusal';
import { change } from './change';

export async function createExampleAction(slug: string, timeZone: string): Promise<Outcome<unknown>> {
  const outcome = await change((actor) => createExampleApp(actor, slug, timeZone));
  return outcome.ok ? redirect(`/console/apps/${outcome.value.app.id}`, RedirectType.push) : outcome;
}

export async function publishAppAction(id: string, request?: unknown): Promise<Outcome<Publication>> {
  return change((actor) => publishApp(actor, id, request));
}

export async function pointNameAction(id: string, request: unknown): Promise<Outcome<void>> {
  return change((actor) => pointName(actor, id, request));
}

export async function cancelVersionAction(id: string, version: number): Promise<Outcome<unknown>> {
  return change((actor) => cancelVersion(actor, id, version));
}

export async function restoreVersionAction(id: string, version: number): Promise<Outcome<void>> {
  return change(async (actor) => {
    await restoreVersion(actor, id, version);
  });
}

export async function updateAppAction(id: string, settings: unknown): Promise<Outcome<void>> {
  return change(async (actor) => {
    await updateApp(actor, id, settings);
  });
}

export async function deleteAppAction(id: string): Promise<Outcome<void>> {
  const outcome = await change((actor) => deleteApp(actor, id));
  return outcome.ok ? redirect('/console') : outcome;
}

export async function previewPressAction(
  id: string,
  request: unknown,
  key: string,
): Promise<Outcome<Pressed>> {
  return toOutcome(async () =>
    pressButton({ actor: await requireUser(), channel: 'preview', app: { id } }, request, key),
  );
}

export async function signOutAction(): Promise<void> {
  redirect(await signOutOfAll(await currentVisit(), '/login'));
}

export async function signOutEverywhereAction(): Promise<void> {
  redirect(await signOutOfAll(await currentVisit(), '/login', { everyDevice: true }));
}
