import { z } from 'zod';
import type { Operations } from '@/app/api/contract/operation';
import { deleted, nextCursor } from '@/app/api/contract/shapes/values';
import { pageQuerySchema } from '@/lib/base/paging';
import {
  customProviderAnswerSchema,
  customProviderSchema,
} from '@/lib/server/identity/federation/custom-providers';

export const providerOperations: Operations = {
  'GET /custom-providers': {
    id: 'listCustomProviders',
    summary: 'List identity providers',
    scopes: ['manage:people'],
    query: pageQuerySchema,
    answer: z.object({ providers: z.array(customProviderAnswerSchema), nextCursor }),
  },
  'POST /custom-providers': {
    id: 'createCustomProvider',
    summary: "Add an identity provider, in the shape of Akamai's custom providers",
    scopes: ['manage:people'],
    body: customProviderSchema,
    status: 201,
    answer: customProviderAnswerSchema,
  },
  'GET /custom-providers/{providerId}': {
    id: 'readCustomProvider',
    summary: 'Read an identity provider',
    scopes: ['manage:people'],
    answer: customProviderAnswerSchema,
  },
  'DELETE /custom-providers/{providerId}': {
    id: 'deleteCustomProvider',
    summary: 'Delete an identity provider',
    scopes: ['manage:people'],
    answer: deleted,
  },
};
