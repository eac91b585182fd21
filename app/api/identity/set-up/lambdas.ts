import type { Endpoints } from '@/app/api/identity/endpoint';
import type { Lambda } from '@/lib/base/identity/lambda';
import type { ClientActor } from '@/lib/server/access/actor';
import { deleteLambda, listLambdas, saveLambda } from '@/lib/server/identity/lambdas/lambdas';
import { handlersOf, oneOf } from './resource';
import { equals, matches, search } from './search';

const find = async (key: ClientActor, { id }: { id?: string }): Promise<Lambda> =>
  oneOf(await listLambdas(key), id);

const {
  create,
  read,
  change: update,
} = handlersOf<Lambda>({
  name: 'lambda',
  find,
  show: (stored) => stored,
  create: async (key, body) => find(key, await saveLambda(key, body)),
  change: async (key, { stored, body }) =>
    find(key, await saveLambda(key, { type: stored.type, ...body }, stored.id)),
});

export const lambdaEndpoints: Endpoints = {
  'POST /api/lambda/{id?}': create,
  'GET /api/lambda/{id}': read,
  'PUT /api/lambda/{id}': update,
  'PATCH /api/lambda/{id}': update,
  'DELETE /api/lambda/{id}': (key, { params: { id = '' } }) => deleteLambda(key, id).then(() => undefined),
  'GET /api/lambda': async (key, { query }) => ({
    lambdas: (await listLambdas(key)).filter(({ type }) => type === (query.get('type') ?? type)),
  }),
  'POST /api/lambda/search': async (key, asked) =>
    search(asked, 'lambdas', await listLambdas(key), { name: matches, body: matches, type: equals }),
};
