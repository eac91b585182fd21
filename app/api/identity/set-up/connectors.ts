import { z } from 'zod';
import type { Endpoints } from '@/app/api/identity/endpoint';
import { within } from '@/app/api/identity/errors';
import { Refusal } from '@/lib/base/errors';
import type { ConnectorView } from '@/lib/base/identity/migration';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { ClientActor } from '@/lib/server/access/actor';
import {
  deleteConnector,
  listConnectors,
  saveConnector,
  setConnectorPolicies,
} from '@/lib/server/identity/migration/connectors';
import { type Body, type FieldMap, inTheirWords } from './field-map';
import { headerChanges } from './header-changes';
import { type Change, handlersOf, oneOf } from './resource';

/** In FusionAuth's policies it stands for the passwords that are stored, which here always come first. */
const OWN_PASSWORDS = 'e3306678-a53a-4964-9040-1c96f36dda72';

const names: FieldMap = { authenticationURL: 'url', readTimeout: 'timeoutSeconds', headers: 'headerChanges' };

const connectorSchema = z.object({
  type: maybe(z.literal('Generic', 'Only Generic connectors are covered.')),
  readTimeout: maybe(z.number().min(1).max(30_000)),
  httpAuthenticationUsername: z.string().nullish(),
  httpAuthenticationPassword: maybe(z.string()),
});

const find = async (key: ClientActor, { id }: { id?: string }): Promise<ConnectorView> =>
  oneOf(await listConnectors(key), id);

function show({ id, name, url, timeoutSeconds, headerNames }: ConnectorView): Body {
  return {
    id,
    name,
    type: 'Generic',
    authenticationURL: url,
    readTimeout: timeoutSeconds * 1000,
    headerNames,
  };
}

/** The two are stored as one header, so neither can change alone. */
function basicHeader(username: string | null | undefined, password: string | undefined): Body {
  if (username === undefined && password === undefined) return {};
  if (username === null || username === '') return { authorization: null };
  if (username === undefined || password === undefined)
    throw Refusal.field('httpAuthenticationPassword', 'Send the user name and the password together.');
  return { authorization: `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}` };
}

async function save(key: ClientActor, change: Change<ConnectorView | undefined>): Promise<ConnectorView> {
  const { stored, body, patch } = change;
  const { readTimeout } = parseWith(connectorSchema, body);
  const given = parseWith(connectorSchema, patch ?? body);
  const input = {
    id: body.id,
    name: body.name,
    url: body.authenticationURL,
    migrates: stored?.migrates,
    timeoutSeconds: readTimeout && Math.ceil(readTimeout / 1000),
    headerChanges: {
      ...headerChanges(stored?.headerNames.filter((name) => name !== 'authorization') ?? [], change),
      ...basicHeader(given.httpAuthenticationUsername, given.httpAuthenticationPassword),
    },
  };
  return find(key, await inTheirWords(names, saveConnector(key, input, stored?.id)));
}

const {
  create,
  read,
  change: update,
} = handlersOf<ConnectorView>({
  name: 'connector',
  find,
  show,
  create: (key, body) => save(key, { stored: undefined, body }),
  change: save,
});

const tenantSchema = z.object({
  tenant: z.strictObject(
    {
      id: z.unknown().optional(),
      connectorPolicies: z.array(
        z.object({
          connectorId: z.string(),
          domains: z.array(z.string()).default(['*']),
          migrate: z.boolean().default(false),
        }),
      ),
    },
    'Send connectorPolicies alone. The rest of a workspace is set in the console.',
  ),
});

export async function connectorPoliciesOf(key: ClientActor): Promise<object[]> {
  return (await listConnectors(key))
    .filter(({ domains }) => domains.length > 0)
    .map(({ id, domains, migrates }) => ({ connectorId: id, domains, migrate: migrates }));
}

export const connectorEndpoints: Endpoints = {
  'POST /api/connector/{id?}': create,
  'GET /api/connector/{id}': read,
  'PUT /api/connector/{id}': update,
  'PATCH /api/connector/{id}': update,
  'DELETE /api/connector/{id}': (key, { params: { id = '' } }) =>
    deleteConnector(key, id).then(() => undefined),
  'GET /api/connector': async (key) => ({ connectors: (await listConnectors(key)).map(show) }),
  async 'PATCH /api/tenant/{tenantId}'(key, { params, body }) {
    if (params.tenantId !== key.workspaceId) throw new Refusal('not-found', 'There is no such tenant.');
    const policies = parseWith(tenantSchema, body)
      .tenant.connectorPolicies.filter(({ connectorId }) => connectorId !== OWN_PASSWORDS)
      .map(({ migrate, ...policy }) => ({ ...policy, migrates: migrate }));
    await within('tenant.connectorPolicies', setConnectorPolicies(key, policies));
    return { tenant: { id: key.workspaceId, connectorPolicies: await connectorPoliciesOf(key) } };
  },
};
