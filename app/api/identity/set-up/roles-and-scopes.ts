import type { Endpoints } from '@/app/api/identity/endpoint';
import type { ApplicationRole } from '@/lib/base/identity/application';
import type { CustomScope } from '@/lib/base/identity/oauth';
import { readApplication } from '@/lib/server/identity/applications/applications';
import { deleteScope, saveScope } from '@/lib/server/identity/applications/custom-scopes';
import { deleteRole, saveRole } from '@/lib/server/identity/applications/roles';
import { handlersOf, oneOf } from './resource';

const role = handlersOf<ApplicationRole>({
  name: 'role',
  find: async (key, { applicationId = '', id }) =>
    oneOf((await readApplication(key, applicationId)).roles, id),
  show: (stored) => ({ ...stored }),
  create: (key, body, { applicationId = '' }) => saveRole(key, applicationId, body),
  change: (key, { stored, body }, { applicationId = '' }) => saveRole(key, applicationId, body, stored.id),
});

const scope = handlersOf<CustomScope & { applicationId: string }>({
  name: 'scope',
  find: async (key, { applicationId = '', id }) => ({
    ...oneOf((await readApplication(key, applicationId)).settings.scopes, id),
    applicationId,
  }),
  show: (stored) => stored,
  create: async (key, body, { applicationId = '' }) => ({
    ...(await saveScope(key, applicationId, body)),
    applicationId,
  }),
  change: async (key, { stored: { applicationId, id }, body }) => ({
    ...(await saveScope(key, applicationId, body, id)),
    applicationId,
  }),
});

export const roleAndScopeEndpoints: Endpoints = {
  'POST /api/application/{applicationId}/role/{id?}': role.create,
  'PUT /api/application/{applicationId}/role/{id}': role.change,
  'PATCH /api/application/{applicationId}/role/{id}': role.change,
  'DELETE /api/application/{applicationId}/role/{id}': (key, { params: { applicationId = '', id = '' } }) =>
    deleteRole(key, applicationId, id).then(() => undefined),
  'POST /api/application/{applicationId}/scope/{id?}': scope.create,
  'GET /api/application/{applicationId}/scope/{id}': scope.read,
  'PUT /api/application/{applicationId}/scope/{id}': scope.change,
  'PATCH /api/application/{applicationId}/scope/{id}': scope.change,
  'DELETE /api/application/{applicationId}/scope/{id}': (key, { params: { applicationId = '', id = '' } }) =>
    deleteScope(key, applicationId, id).then(() => undefined),
};
