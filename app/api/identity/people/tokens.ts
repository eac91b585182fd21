import { z } from 'zod';
import type { Endpoints } from '@/app/api/identity/endpoint';
import { Refusal } from '@/lib/base/errors';
import { requiredText } from '@/lib/base/identity/fields';
import { parseWith } from '@/lib/base/parse-with';
import {
  listRefreshTokens,
  readRefreshToken,
  revokeRefreshTokens,
} from '@/lib/server/identity/tokens/grants';
import { refreshTokens } from '@/lib/server/identity/tokens/refresh';
import type { GrantRow } from '@/lib/server/identity/tokens/store-grant';

import { argumentsOf, bearerOf, optionalText, required } from './read-asked';

/** Only a hash of the token is kept, so `token` is missing. */
const toResource = (grant: GrantRow): object => ({
  id: grant.id,
  tenantId: grant.workspaceId,
  userId: grant.userId,
  applicationId: grant.applicationId ?? undefined,
  metaData: { ...grant.metaData, scopes: grant.scopes },
  insertInstant: grant.createdAt.getTime(),
  startInstant: grant.signedInAt.getTime(),
});

const refreshSchema = z.object({ refreshToken: requiredText, token: optionalText });
const revocationSchema = z.object({ token: optionalText, userId: optionalText, applicationId: optionalText });

export const tokenEndpoints: Endpoints = {
  'POST /api/jwt/refresh': {
    async open(_key, { body, request }) {
      const { refreshToken, token } = parseWith(refreshSchema, body);
      return refreshTokens(refreshToken, request.headers, token);
    },
  },
  'GET /api/jwt/refresh': async (key, asked) => ({
    refreshTokens: (await listRefreshTokens(key, required(asked, 'userId'))).map(toResource),
  }),
  'GET /api/jwt/refresh/{tokenId}': async (key, asked) => ({
    refreshToken: toResource(await readRefreshToken(key, required(asked, 'tokenId'))),
  }),
  async 'DELETE /api/jwt/refresh/{tokenId}'(key, asked) {
    await revokeRefreshTokens(key, { id: required(asked, 'tokenId') });
    return undefined;
  },
  async 'DELETE /api/jwt/refresh'(key, asked) {
    const { token, userId, applicationId } = parseWith(revocationSchema, argumentsOf(asked));
    const isBlank = (name: string): boolean =>
      asked.blanks.includes(name) || [null, ''].includes(Object(asked.body)[name]);
    // The client's revokeRefreshToken(null, userId, null) means what it says. Any other blank may be a variable
    // that was unset, which must not turn one user's tokens into all of an application's.
    const isDeliberate = token || (userId && isBlank('token'));
    const blank = isDeliberate ? undefined : ['userId', 'applicationId', 'token'].find(isBlank);
    if (blank) throw Refusal.field(blank, 'This was sent without a value. Give it one, or leave it out.');
    await revokeRefreshTokens(key, token ? { token } : { userId, applicationId });
    return undefined;
  },
  'GET /api/jwt/validate': {
    open: async (_key, asked) => ({ jwt: (await bearerOf(asked)).claims }),
  },
};
