import { eq, sql } from 'drizzle-orm';
import { identitySettings, messageBundles } from '@/db/schema/identity-settings';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { describeBytes } from '@/lib/base/limits';
import { parseWith } from '@/lib/base/parse-with';
import { shippedBundles } from '@/lib/base/texts/bundles';
import type { Bundle } from '@/lib/base/texts/texts';
import { LOGO_BYTES, type Look, lookSchema } from '@/lib/definition/schema/look';
import { themeCss } from '@/lib/definition/theme-css';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { pictureType } from '@/lib/server/apps/pictures';

export interface Appearance {
  look: Look;
  /** Changes with the logo, so that its address can be cached for good. */
  logoVersion: string | null;
  /** The workspace's own wording, by locale. */
  bundles: Record<string, Bundle>;
  /** All that have texts, offered or not. */
  locales: string[];
}

export const plainAppearance: Appearance = {
  look: lookSchema.parse({}),
  logoVersion: null,
  bundles: {},
  locales: Object.keys(shippedBundles),
};

export async function selectAppearance(transaction: Transaction): Promise<Appearance> {
  const [row] = await transaction
    .select({
      look: identitySettings.look,
      logoVersion: sql<string | null>`left(encode(sha256(logo), 'hex'), 12)`,
    })
    .from(identitySettings);
  const rows = await transaction.select().from(messageBundles).orderBy(messageBundles.locale);
  const bundles = Object.fromEntries(rows.map(({ locale, messages }) => [locale, messages]));
  return {
    look: lookSchema.parse(row?.look ?? {}),
    logoVersion: row?.logoVersion ?? null,
    bundles,
    locales: Object.keys({ ...shippedBundles, ...bundles }),
  };
}

export async function readAppearance(actor: Actor): Promise<Appearance> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, selectAppearance);
}

async function store(
  actor: Actor,
  set: { look?: Look; logo?: Uint8Array | null },
  detail: string,
): Promise<void> {
  await inWorkspace(actor.workspaceId, async (transaction) => {
    await transaction
      .insert(identitySettings)
      .values(set)
      .onConflictDoUpdate({ target: identitySettings.workspaceId, set });
    await audit(transaction, actor, { action: 'identity.changed', detail });
  });
}

export async function saveLook(actor: Actor, input: unknown): Promise<void> {
  const { locales } = await readAppearance(actor);
  const look = parseWith(lookSchema, input);
  const [problem] = themeCss(look).problems;
  if (problem) throw Refusal.field('css', problem);
  if (!locales.includes(look.defaultLocale) || look.withheld.includes(look.defaultLocale))
    throw Refusal.field('defaultLocale', 'Choose a language that is offered.');
  await store(actor, { look }, 'The look and the languages');
}

/** Null removes it. */
export async function saveLogo(actor: Actor, logo: Uint8Array | null): Promise<void> {
  requirePermission(actor, 'manage:identity');
  if (logo && logo.length > LOGO_BYTES)
    throw new Refusal('too-large', `A logo may have at most ${describeBytes(LOGO_BYTES)}.`);
  if (logo) pictureType(logo);
  await store(actor, { logo }, 'The logo');
}

export async function sendLogo(workspaceId: string): Promise<Response> {
  const [row] = await inWorkspace(workspaceId, (transaction) =>
    transaction
      .select({ logo: identitySettings.logo })
      .from(identitySettings)
      .where(eq(identitySettings.workspaceId, workspaceId)),
  );
  if (!row?.logo) throw new Refusal('not-found', 'This workspace has no logo.');
  const headers = {
    'content-type': pictureType(row.logo),
    'cache-control': 'public, max-age=31536000, immutable',
  };
  return new Response(new Uint8Array(row.logo), { headers });
}
