import { apiClientOf } from '@/lib/server/api-clients/api-caller';
import { createCustomProvider, pageCustomProviders } from '@/lib/server/identity/federation/custom-providers';
import { readJson, readQuery } from '@/lib/server/platform/http/read-request';
import { json, route } from '@/lib/server/platform/http/route';

export const GET = route(async (request) =>
  json(await pageCustomProviders(await apiClientOf(request), readQuery(request))),
);

export const POST = route(async (request) =>
  json(await createCustomProvider(await apiClientOf(request), await readJson(request)), 201),
);
