import { Refusal } from '@/lib/base/errors';
import { type Client, findClient } from '@/lib/server/identity/oauth/exchange';
import { redeem, type Tokens } from '@/lib/server/identity/oauth/redeem';
import { grantOfRefreshToken } from './grants';

/** For the routes where holding the token is proof enough, as in FusionAuth. */
export async function redeemRefreshToken(
  client: Client | undefined,
  refreshToken: string,
  original?: string,
): Promise<Tokens> {
  const fields = new URLSearchParams({
    grant_type: 'refresh_token',
    refresh_token: refreshToken,
    client_id: client?.application.id ?? '',
  });
  const tokens = client && (await redeem(client, { fields, original }));
  if (tokens && !(tokens instanceof Response)) return tokens;
  if (tokens && !(await tokens.text()).includes('invalid_grant'))
    throw new Refusal('unavailable', 'No token could be issued just now. The event log may say why.');
  throw new Refusal(
    'unauthenticated',
    'The refresh token has expired, or has been used or revoked. Sign in again.',
  );
}

export async function refreshTokens(
  refreshToken: string,
  headers: Headers,
  original?: string,
): Promise<{ token: string; refreshToken?: string; refreshTokenId?: string }> {
  const client = await findClient((await grantOfRefreshToken(refreshToken))?.applicationId, headers);
  if (client && !client.application.settings.oauth.allowsTokenRefresh)
    throw new Refusal('forbidden', 'This application has turned this route off. Use /oauth2/token.');
  const tokens = await redeemRefreshToken(client, refreshToken, original);
  return {
    token: tokens.access_token,
    refreshToken: tokens.refresh_token,
    refreshTokenId: tokens.refresh_token_id,
  };
}
