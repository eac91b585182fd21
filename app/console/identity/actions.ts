'use server';

import { redirect } from 'next/navigation';
import { asUser, change, save } from '@/app/console/change';
import type { ImportedMetadata } from '@/lib/base/identity/provider';
import type { Outcome } from '@/lib/base/outcome';
import { deleteActionKind, saveActionKind } from '@/lib/server/identity/actions/action-kinds';
import { deleteProvider, saveProvider } from '@/lib/server/identity/federation/providers';
import { importMetadata } from '@/lib/server/identity/federation/saml/import-metadata';
import { deleteLambda, saveLambda } from '@/lib/server/identity/lambdas/lambdas';
import { deleteConnector, saveConnector } from '@/lib/server/identity/migration/connectors';
import { saveLogo, saveLook } from '@/lib/server/identity/settings/look';
import { deleteMessages, saveMessages } from '@/lib/server/identity/settings/message-bundles';
import { savePolicy } from '@/lib/server/identity/settings/policy';

type Id = string | undefined;

export async function saveProviderAction(id: Id, input: object): Promise<Outcome> {
  const outcome = await change((actor) => saveProvider(actor, input, id));
  if (!outcome.ok) return outcome;
  return id ? { ok: true, value: null } : redirect(`/console/identity/providers/${outcome.value.id}`);
}

export async function deleteProviderAction(id: string): Promise<Outcome> {
  return save((actor) => deleteProvider(actor, id));
}

export async function importMetadataAction(source: string): Promise<Outcome<ImportedMetadata>> {
  return asUser((actor) => importMetadata(actor, source));
}

export async function saveLambdaAction(id: Id, input: object): Promise<Outcome> {
  return save((actor) => saveLambda(actor, input, id));
}

export async function deleteLambdaAction(id: string): Promise<Outcome> {
  return save((actor) => deleteLambda(actor, id));
}

export async function savePolicyAction(input: object): Promise<Outcome> {
  return save((actor) => savePolicy(actor, input));
}

export async function saveActionKindAction(
  id: Id,
  { options = [], ...input }: { options?: string[] },
): Promise<Outcome> {
  return save((actor) => saveActionKind(actor, { ...input, options: options.map((name) => ({ name })) }, id));
}

export async function deleteActionKindAction(id: string): Promise<Outcome> {
  return save((actor) => deleteActionKind(actor, id));
}

export async function saveLookAction(
  locales: string[],
  { offered = [], ...look }: { offered?: string[] },
): Promise<Outcome> {
  return save((actor) =>
    saveLook(actor, { ...look, withheld: locales.filter((locale) => !offered.includes(locale)) }),
  );
}

export async function saveLogoAction(logo: Blob | null): Promise<Outcome> {
  return save(async (actor) => saveLogo(actor, logo && (await logo.bytes())));
}

export async function addLanguageAction(input: object): Promise<Outcome> {
  const outcome = await change((actor) => saveMessages(actor, input));
  return outcome.ok ? redirect(`/console/identity/look/${outcome.value.locale}`) : outcome;
}

export async function saveMessagesAction(locale: string, input: object): Promise<Outcome> {
  return save((actor) => saveMessages(actor, { ...input, locale }));
}

export async function deleteMessagesAction(locale: string): Promise<Outcome> {
  return save((actor) => deleteMessages(actor, locale));
}

export async function saveConnectorAction(id: Id, input: object): Promise<Outcome> {
  return save((actor) => saveConnector(actor, input, id));
}

export async function deleteConnectorAction(id: string): Promise<Outcome> {
  return save((actor) => deleteConnector(actor, id));
}
