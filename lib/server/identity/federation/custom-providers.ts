import { z } from 'zod';
import { displayNameSchema } from '@/lib/base/display-name';
import { isRefusal } from '@/lib/base/errors';
import {
  keysOf,
  optionalUrl,
  pointerSchema,
  requiredText,
  secureUrl,
  shortText,
} from '@/lib/base/identity/fields';
import { type Attribute, OWN_SECRET, type ProviderView } from '@/lib/base/identity/provider';
import { pageOf } from '@/lib/base/paging';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { listProviders, saveProvider } from './providers';

// Providers in the shape of Akamai Identity Cloud's custom providers.

const attributes = {
  '/displayName': 'fullName',
  '/email': 'email',
  '/verifiedEmail': 'emailVerified',
  '/name/familyName': 'lastName',
  '/name/givenName': 'firstName',
  '/familyName': 'lastName',
  '/givenName': 'firstName',
  '/photo': 'imageUrl',
} satisfies Record<string, Attribute>;

const CONTEXT_CLASSES = 'urn:oasis:names:tc:SAML:2.0:ac:classes:';

const shared = z.object({
  title: displayNameSchema,
  ui: z.object({ title: shortText.optional(), icon_url: optionalUrl }).optional(),
  auth_url: secureUrl,
  attribute_map: z.partialRecord(z.enum(keysOf(attributes)), pointerSchema).nullish(),
});

export const customProviderSchema = z.discriminatedUnion('protocol', [
  shared.extend({
    protocol: z.enum(['openidconnect', 'oauth2', 'oauth']),
    token_url: secureUrl,
    profile_url: secureUrl,
    scopes: z.array(shortText).max(50).default([]),
    client_id: requiredText,
    client_secret: requiredText,
    token_auth_method: z.enum(['client_secret_post', 'client_secret_basic']).default('client_secret_post'),
    identifier_attribute: pointerSchema.optional(),
  }),
  shared.extend({
    protocol: z.literal('saml2'),
    idp_certificate: z.string().max(20_000),
    idp_certificate_chain: z.array(z.string().max(20_000)).max(10).nullish(),
    authn_context: z
      .object({ comparison: z.literal('exact'), class_ref: z.literal('PasswordProtectedTransport') })
      .nullish(),
  }),
]);

function connectionOf(body: z.output<typeof customProviderSchema>): object {
  if (body.protocol === 'saml2') {
    return {
      protocol: 'saml2',
      signOnUrl: body.auth_url,
      certificates: [body.idp_certificate],
      chain: body.idp_certificate_chain ?? [],
      authenticationContext: body.authn_context ? CONTEXT_CLASSES + body.authn_context.class_ref : '',
    };
  }
  return {
    protocol: body.protocol === 'openidconnect' ? 'oidc' : 'oauth2',
    authorizationUrl: body.auth_url,
    tokenUrl: body.token_url,
    userinfoUrl: body.profile_url,
    scope: body.scopes.join(' '),
    clientId: body.client_id,
    clientAuthentication: body.token_auth_method,
    identifier: body.identifier_attribute,
  };
}

export const customProviderAnswerSchema = z.object({
  id: z.uuid(),
  title: z.string(),
  ui: z.object({ title: z.string(), icon_url: z.string() }),
  protocol: z.enum(['openidconnect', 'oauth2', 'saml2']),
  auth_url: z.string(),
  enabled: z.boolean(),
  redirect_uri: z.string().describe('To enter at the provider: the redirect or assertion consumer address.'),
  sign_in_url: z.string(),
  metadata_url: z.string().optional().describe('Our SAML metadata. The address is also our entity id.'),
  warning: z.string().optional(),
});

type CustomProvider = z.output<typeof customProviderAnswerSchema>;

export function toCustomProvider({ id, settings, ...view }: ProviderView): CustomProvider {
  const { connection } = settings;
  const isSaml = connection.protocol === 'saml2';
  return {
    id,
    title: settings.name,
    ui: { title: settings.buttonText || settings.name, icon_url: settings.iconUrl },
    protocol: connection.protocol === 'oidc' ? 'openidconnect' : connection.protocol,
    auth_url: isSaml ? connection.signOnUrl : connection.authorizationUrl,
    enabled: settings.enabled,
    redirect_uri: view.callbackUrl,
    sign_in_url: view.signInUrl,
    metadata_url: isSaml ? view.metadataUrl : undefined,
  };
}

export async function createCustomProvider(actor: Actor, input: unknown): Promise<CustomProvider> {
  requirePermission(actor, 'manage:people');
  const body = parseWith(customProviderSchema, input);
  const map = body.attribute_map ?? {};
  const settings = {
    name: body.title,
    buttonText: body.ui?.title,
    iconUrl: body.ui?.icon_url,
    attributeMap: Object.fromEntries(
      keysOf(attributes).flatMap((key) => (map[key] ? [[attributes[key], map[key]]] : [])),
    ),
    connection: connectionOf(body),
    clientSecrets: body.protocol === 'saml2' ? {} : { [OWN_SECRET]: body.client_secret },
  };
  try {
    return toCustomProvider(await saveProvider(actor, settings));
  } catch (error) {
    const problem = isRefusal(error) && error.problems.find(({ name }) => name.startsWith('connection.c'));
    if (!problem) throw error;
    // The two ends are set up in turn, with placeholders at first. Until it is mended nobody can use it.
    const draft = { ...settings, enabled: false };
    const name = problem.name.endsWith('chain') ? 'idp_certificate_chain' : 'idp_certificate';
    const warning = `${name}: ${problem.message} The provider stays off until this is corrected in the console.`;
    return { ...toCustomProvider(await saveProvider(actor, draft)), warning };
  }
}

export async function pageCustomProviders(
  actor: Actor,
  query: unknown = {},
): Promise<{ providers: CustomProvider[]; nextCursor: string | null }> {
  const [providers, nextCursor] = pageOf(await listProviders(actor), query, ({ id }) => id);
  return { providers: providers.map(toCustomProvider), nextCursor };
}
