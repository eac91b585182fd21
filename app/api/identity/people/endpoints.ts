import type { Endpoints } from '@/app/api/identity/endpoint';
import { actionKindEndpoints } from './action-kinds';
import { actionEndpoints } from './actions';
import { flowEndpoints } from './flows';
import { groupEndpoints } from './groups';
import { loginEndpoints } from './login';
import { registrationEndpoints } from './registrations';
import { tenantEndpoints } from './tenant';
import { tokenEndpoints } from './tokens';
import { userEndpoints } from './users';

export const peopleEndpoints: Endpoints = {
  ...loginEndpoints,
  ...tokenEndpoints,
  ...userEndpoints,
  ...flowEndpoints,
  ...registrationEndpoints,
  ...groupEndpoints,
  ...actionEndpoints,
  ...actionKindEndpoints,
  ...tenantEndpoints,
};
