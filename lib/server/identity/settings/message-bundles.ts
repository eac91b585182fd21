import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { messageBundles } from '@/db/schema/identity-settings';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { shortText } from '@/lib/base/identity/fields';
import { parseWith } from '@/lib/base/parse-with';
import { english, shippedBundles } from '@/lib/base/texts/bundles';
import { type Bundle, placeholdersIn } from '@/lib/base/texts/texts';
import { localeSchema } from '@/lib/definition/schema/look';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { selectApplications } from '@/lib/server/identity/applications/find-application';
import { selectProviders } from '@/lib/server/identity/federation/provider';
import { consentKeys } from '@/lib/server/identity/oauth/consent';
import { selectAppearance } from './look';

const MOST_LOCALES = 50;

const bundleSchema = z.object({
  locale: localeSchema,
  messages: z.record(z.string(), shortText).default({}),
});

/** Our texts in English, and those that admins wrote into providers and applications. */
async function selectOriginals(transaction: Transaction, workspaceId: string): Promise<Bundle> {
  const applications = await selectApplications(transaction);
  const buttons = (await selectProviders(transaction)).map(({ id, settings }) => [
    `provider.${id}`,
    settings.buttonText || english['sign-in.with'].replace('{name}', () => settings.name),
  ]);
  const labels = applications.flatMap(({ settings }) =>
    settings.selfRegistration.fields.map(({ key, label }) => [`field.${key}`, label]),
  );
  const consents = applications.flatMap(({ id, name, settings }) =>
    settings.scopes.flatMap((scope) =>
      (['message', 'detail'] as const).flatMap((part) => {
        const owners = [`in ${name}`, 'in the workspace', 'in the theme'];
        return consentKeys(part, scope.name, id, workspaceId).map((key, at) => [
          key,
          `The ${part} for ${scope.name}, ${owners[at]}`,
        ]);
      }),
    ),
  );
  return { ...english, ...Object.fromEntries([...buttons, ...labels, ...consents]) };
}

export async function listOriginalTexts(actor: Actor): Promise<Bundle> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, (transaction) => selectOriginals(transaction, actor.workspaceId));
}

function problemOf(text: string, original: string | undefined): string | undefined {
  if (original === undefined) return 'No page has a text with this key.';
  const known = placeholdersIn(original);
  const unknown = placeholdersIn(text).find((placeholder) => !known.includes(placeholder));
  return unknown && `This text has no ${unknown}. It has: ${known.join(', ') || 'none'}.`;
}

/** Sets the texts that are given and keeps the others. An empty one goes back to its fallback. */
export async function saveMessages(actor: Actor, input: unknown): Promise<{ locale: string }> {
  requirePermission(actor, 'manage:identity');
  const { locale, messages: given } = parseWith(bundleSchema, input);
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const originals = new Map(Object.entries(await selectOriginals(transaction, actor.workspaceId)));
    const problems = Object.entries(given).flatMap(([key, text]) => {
      const message = text && problemOf(text, originals.get(key));
      return message ? { name: `messages.${key}`, message } : [];
    });
    if (problems.length > 0) throw Refusal.of('invalid-input', problems);
    const { bundles } = await selectAppearance(transaction);
    if (!bundles[locale] && Object.keys(bundles).length >= MOST_LOCALES)
      throw new Refusal('limit-exceeded', `A workspace can have texts in ${MOST_LOCALES} languages.`);
    const messages = Object.fromEntries(
      Object.entries({ ...bundles[locale], ...given }).filter(([, text]) => text),
    );
    await transaction
      .insert(messageBundles)
      .values({ locale, messages })
      .onConflictDoUpdate({ target: [messageBundles.workspaceId, messageBundles.locale], set: { messages } });
    await audit(transaction, actor, { action: 'identity.changed', detail: `The texts for ${locale}` });
  });
  return { locale };
}

export async function deleteMessages(actor: Actor, locale: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const { look } = await selectAppearance(transaction);
    if (look.defaultLocale === locale && !Object.hasOwn(shippedBundles, locale))
      throw new Refusal('conflict', 'This is the default language. Choose another default first.');
    await transaction.delete(messageBundles).where(eq(messageBundles.locale, locale));
    await audit(transaction, actor, {
      action: 'identity.changed',
      detail: `Removed the texts for ${locale}`,
    });
  });
}
