import { z } from 'zod';
import type { Endpoints } from '@/app/api/identity/endpoint';
import type { Application } from '@/lib/base/identity/application';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { ClientActor } from '@/lib/server/access/actor';
import {
  changeApplication,
  createApplication,
  deleteApplication,
  listApplications,
  readApplication,
} from '@/lib/server/identity/applications/applications';
import { clientSecretSchema, setClientSecret } from '@/lib/server/identity/applications/client-secret';
import { applicationFields, readApplicationBody, showApplication } from './application-body';
import { type Body, inTheirWords, withValue } from './field-map';
import { handlersOf } from './resource';
import { equals, matches, search } from './search';

const secretSchema = z.object({
  oauthConfiguration: maybe(z.object({ clientSecret: maybe(clientSecretSchema) })),
});

/** Read before anything is stored, since an application's id cannot be used a second time. */
const secretIn = (body: Body): string | undefined =>
  parseWith(secretSchema, body).oauthConfiguration?.clientSecret;

function show({ secret, ...application }: Application & { secret?: string }, key: ClientActor): Body {
  return withValue(showApplication(application, key.workspaceId), 'oauthConfiguration.clientSecret', secret);
}

const {
  create,
  read,
  change: update,
} = handlersOf<Application & { secret?: string }>({
  name: 'application',
  find: (key, { id = '' }) => readApplication(key, id),
  show,
  async create(key, body) {
    const given = secretIn(body);
    const { id, roles, scopes } = body;
    const input = { ...readApplicationBody(body), id, roles: roles ?? [], scopes: scopes ?? [] };
    const application = await inTheirWords(applicationFields, createApplication(key, input));
    return { ...application, secret: await setClientSecret(key, application.id, given) };
  },
  async change(key, { stored, body, patch }) {
    const given = secretIn(body);
    const input = readApplicationBody(body, stored, patch);
    const application = await inTheirWords(applicationFields, changeApplication(key, stored.id, input));
    return { ...application, secret: given && (await setClientSecret(key, stored.id, given)) };
  },
});

const showAll = async (key: ClientActor): Promise<Body[]> =>
  (await listApplications(key)).map((application) => show(application, key));

export const applicationEndpoints: Endpoints = {
  'POST /api/application/{id?}': create,
  'GET /api/application/{id}': read,
  'PATCH /api/application/{id}': update,
  'GET /api/application': async (key, { query }) => ({
    applications: (await showAll(key)).filter(({ active }) => active !== (query.get('inactive') === 'true')),
  }),
  'POST /api/application/search': async (key, asked) =>
    search(asked, 'applications', await showAll(key), { name: matches, state: equals, tenantId: equals }),
  async 'PUT /api/application/{id}'(key, asked) {
    if (asked.query.get('reactivate') !== 'true') return update(key, asked);
    return { application: show(await changeApplication(key, asked.params.id ?? '', { active: true }), key) };
  },
  async 'DELETE /api/application/{id}'(key, { params: { id = '' }, query }) {
    if (query.get('hardDelete') === 'true') await deleteApplication(key, id);
    else await changeApplication(key, id, { active: false });
    return undefined;
  },
  'GET /api/application/{id}/oauth-configuration': async (key, { params: { id = '' } }) => ({
    oauthConfiguration: show(await readApplication(key, id), key).oauthConfiguration,
  }),
};
