import type { Endpoints } from '@/app/api/identity/endpoint';
import { empty } from '@/app/api/identity/errors';
import { connectorPoliciesOf } from '@/app/api/identity/set-up/connectors';
import type { ClientActor } from '@/lib/server/access/actor';
import { passwordSchema } from '@/lib/server/identity/accounts/passwords';
import { readTenant } from '@/lib/server/identity/api-keys/tenant';
import { config } from '@/lib/server/platform/config';
import { checkReadiness } from '@/lib/server/platform/health';

async function tenantOf(key: ClientActor): Promise<object> {
  const { id, name, policy } = await readTenant(key);
  return {
    id,
    name,
    state: 'Active',
    issuer: config().url,
    connectorPolicies: await connectorPoliciesOf(key),
    passwordValidationRules: { minLength: policy.minimumLength, maxLength: passwordSchema.maxLength },
  };
}

export const tenantEndpoints: Endpoints = {
  'GET /api/tenant': async (key) => ({ tenants: [await tenantOf(key)] }),
  'GET /api/tenant/{tenantId}': async (key, { params }) =>
    params.tenantId === key.workspaceId ? { tenant: await tenantOf(key) } : empty(404),
  'GET /api/status': { open: () => checkReadiness().then(() => ({ status: 'Ok' })) },
};
