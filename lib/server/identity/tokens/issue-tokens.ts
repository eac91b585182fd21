import { SignJWT } from 'jose';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Data, SignInMethod } from '@/lib/base/identity/user';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { BASE_SCOPE, findClient, RESOURCE, withExchange } from '@/lib/server/identity/oauth/exchange';
import { userProvider } from '@/lib/server/identity/oauth/user-provider';
import { issuer } from '@/lib/server/identity/provider/issuer';
import { SIGNING_ALGORITHM } from '@/lib/server/identity/provider/signing-keys';
import type { UserRow } from '@/lib/server/identity/users/find-user';
import { accessClaims } from './claims';
import { selectHolder } from './holder';
import { type GrantRow, insertGrant, OFFLINE } from './store-grant';
import { USER_TOKEN_TYPE } from './user-token';

export interface IssuedTokens {
  token: string;
  tokenExpirationInstant: number;
  refreshToken?: string;
  refreshTokenId?: string;
}

const notAdmitted = (): Refusal => new Refusal('unauthenticated', 'This user may not use this application.');

/** The provider makes it, so that it is refreshed and rotated like any other. */
async function newRefreshToken({ id: grantId, userId, applicationId, scopes }: GrantRow): Promise<string> {
  const found = await findClient(applicationId);
  if (!found) throw notAdmitted();
  const provider = await userProvider();
  return withExchange(found, async () => {
    const client = await provider.Client.find(found.application.id);
    if (!client) throw notAdmitted();
    const scope = [BASE_SCOPE, ...scopes].join(' ');
    return new provider.RefreshToken({
      client,
      accountId: userId,
      grantId,
      scope,
      resource: RESOURCE,
      gty: 'authorization_code',
    }).save();
  });
}

/** For a login through the API. Call it only for someone whom `admit` has let in. */
export async function issueTokens(
  user: UserRow,
  {
    applicationId,
    method,
    offline,
    metaData,
  }: { applicationId?: string; method: SignInMethod; offline: boolean; metaData?: Data },
): Promise<IssuedTokens> {
  const holder = await inWorkspace(user.workspaceId, async (transaction) => {
    const values = {
      userId: user.id,
      scopes: offline ? [OFFLINE] : [],
      method,
      metaData,
      signedInAt: new Date(),
    };
    const { id } = await insertGrant(
      transaction,
      await selectApplication(transaction, applicationId),
      values,
    );
    return selectHolder(transaction, id);
  });
  if (!holder) throw notAdmitted();
  const claims = await accessClaims(holder);
  const { kid, key } = (await issuer()).signingKey;
  const token = await new SignJWT(claims)
    .setProtectedHeader({ alg: SIGNING_ALGORITHM, typ: USER_TOKEN_TYPE, kid })
    .sign(key);
  const { grant } = holder;
  const lasting = grant.scopes.includes(OFFLINE) && {
    refreshToken: await newRefreshToken(grant),
    refreshTokenId: grant.id,
  };
  return { token, tokenExpirationInstant: claims.exp * 1000, ...lasting };
}
