import { z } from 'zod';
import type { Endpoint, Endpoints } from '@/app/api/identity/endpoint';
import { empty } from '@/app/api/identity/errors';
import { domainOf } from '@/lib/base/identity/fields';
import type { ProviderView } from '@/lib/base/identity/provider';
import { parseWith } from '@/lib/base/parse-with';
import type { ClientActor } from '@/lib/server/access/actor';
import {
  deleteProvider,
  listProviders,
  readProvider,
  saveProvider,
} from '@/lib/server/identity/federation/providers';
import { type Body, inTheirWords, valueAt } from './field-map';
import { readProviderBody, showProvider } from './provider-body';
import { handlersOf } from './resource';
import { equals, matches, search } from './search';

const {
  create,
  read,
  change: update,
} = handlersOf<ProviderView>({
  name: 'identityProvider',
  find: (key, { id = '' }) => readProvider(key, id),
  show: (stored, key) => showProvider(stored, key.workspaceId),
  create(key, body) {
    const [input, fields] = readProviderBody(body);
    return inTheirWords(fields, saveProvider(key, { ...input, id: body.id }));
  },
  change(key, { stored, body }) {
    const [input, fields] = readProviderBody(body, stored);
    return inTheirWords(fields, saveProvider(key, input, stored.id));
  },
});

const showAll = async (key: ClientActor): Promise<Body[]> =>
  (await listProviders(key)).map((provider) => showProvider(provider, key.workspaceId));

const searchProviders: Endpoint = async (key, asked) =>
  search(asked, 'identityProviders', await showAll(key), {
    name: matches,
    type: equals,
    tenantId: equals,
    applicationId: (item, id) =>
      valueAt(item, `applicationConfiguration.${id.toLowerCase()}.enabled`) === true,
  });

const lookupSchema = z.object({ domain: z.string('Give a domain, or an email address.').toLowerCase() });

export const providerEndpoints: Endpoints = {
  'POST /api/identity-provider/{id?}': create,
  'GET /api/identity-provider/{id}': read,
  'PUT /api/identity-provider/{id}': update,
  'PATCH /api/identity-provider/{id}': update,
  'DELETE /api/identity-provider/{id}': (key, { params: { id = '' } }) =>
    deleteProvider(key, id).then(() => undefined),
  'GET /api/identity-provider': async (key, { query }) => ({
    identityProviders: (await showAll(key)).filter(({ type }) => type === (query.get('type') ?? type)),
  }),
  'GET /api/identity-provider/search': searchProviders,
  'POST /api/identity-provider/search': searchProviders,
  async 'GET /api/identity-provider/lookup'(key, { query }) {
    const { domain } = parseWith(lookupSchema, Object.fromEntries(query));
    const found = (await listProviders(key)).find(
      ({ settings }) => settings.enabled && settings.domains.includes(domainOf(domain) || domain),
    );
    if (!found) return empty(404);
    const { id, name, type, tenantId, oauth2, idpEndpoint } = showProvider(found, key.workspaceId);
    const applicationIds = Object.entries(found.settings.applications).flatMap(
      ([applicationId, { enabled }]) => (enabled ? applicationId : []),
    );
    return { identityProvider: { id, name, type, tenantId, oauth2, idpEndpoint, applicationIds } };
  },
};
