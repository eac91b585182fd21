import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { emit } from '@/lib/server/webhooks/emit';
import type { Client, Exchange } from './exchange';
import { askProvider } from './user-provider';

const tokensSchema = z.looseObject({
  access_token: z.string(),
  expires_in: z.number(),
  refresh_token: z.string().optional(),
  id_token: z.string().optional(),
});

export type Tokens = z.output<typeof tokensSchema> & { userId: string; refresh_token_id: string | undefined };

export interface Redemption {
  fields: URLSearchParams;
  /** The access token that a refresh replaces. */
  original?: string;
}

/** Trades a code or a refresh token, for a client that the caller has made sure of. A refusal is the provider's own answer. */
export async function redeem(client: Client, { fields, original }: Redemption): Promise<Tokens | Response> {
  const exchange: Exchange = { ...client };
  const response = await askProvider(exchange, 'token', fields);
  if (!response.ok || !exchange.issued) return response;
  const tokens = tokensSchema.parse(await response.json());
  const { holder, claims } = exchange.issued;
  const { grant, actor } = holder;
  if (fields.get('grant_type') === 'refresh_token') {
    const raw = { token: tokens.access_token, refreshToken: fields.get('refresh_token'), original };
    await inWorkspace(grant.workspaceId, (transaction) =>
      emit(transaction, actor, { appId: grant.applicationId, type: 'jwt.refresh' }, () => [
        { subtype: '', content: { userId: grant.userId }, tokens: raw },
      ]),
    );
  }
  return {
    ...tokens,
    scope: claims.scope,
    userId: grant.userId,
    refresh_token_id: tokens.refresh_token && grant.id,
  };
}
