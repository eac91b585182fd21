import type { Endpoints } from '@/app/api/identity/endpoint';
import { applicationEndpoints } from './applications';
import { connectorEndpoints } from './connectors';
import { lambdaEndpoints } from './lambdas';
import { linkEndpoints } from './links';
import { providerLoginEndpoints } from './provider-login';
import { providerEndpoints } from './providers';
import { publicKeyEndpoints } from './public-keys';
import { roleAndScopeEndpoints } from './roles-and-scopes';
import { webhookEndpoints } from './webhooks';

export const setUpEndpoints: Endpoints = {
  ...applicationEndpoints,
  ...roleAndScopeEndpoints,
  ...providerEndpoints,
  ...providerLoginEndpoints,
  ...linkEndpoints,
  ...lambdaEndpoints,
  ...connectorEndpoints,
  ...webhookEndpoints,
  ...publicKeyEndpoints,
};
