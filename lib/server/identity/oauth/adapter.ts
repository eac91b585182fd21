import { and, eq, isNull } from 'drizzle-orm';
import { type Adapter, type AdapterPayload, errors } from 'oidc-provider';
import { grantTokens } from '@/db/schema/issuer';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { type GrantRow, revokeGrants, selectGrant } from '@/lib/server/identity/tokens/store-grant';
import { digest } from '@/lib/server/platform/secrets';
import { BASE_SCOPE, currentExchange, RESOURCE } from './exchange';

const inClientsWorkspace = <T>(work: (transaction: Transaction) => Promise<T>): Promise<T> =>
  inWorkspace(currentExchange().workspace.id, work);

const nothing = async (): Promise<undefined> => undefined;

const unstored: Adapter = {
  find: nothing,
  findByUid: nothing,
  findByUserCode: nothing,
  upsert: nothing,
  consume: nothing,
  destroy: nothing,
  revokeByGrantId: nothing,
};

function toGrantPayload({ id, userId, applicationId, scopes, expiresAt }: GrantRow): AdapterPayload {
  const scope = [BASE_SCOPE, ...scopes].join(' ');
  const exp = Math.ceil(expiresAt.getTime() / 1000);
  return {
    jti: id,
    kind: 'Grant',
    accountId: userId,
    clientId: applicationId ?? '',
    openid: { scope },
    resources: { [RESOURCE]: scope },
    exp,
  };
}

/** Only a token's hash is stored. */
const tokens: Adapter = {
  ...unstored,
  async upsert(token, { jti: _token, ...payload }) {
    await inClientsWorkspace(async (transaction) => {
      // It may have been revoked since this request checked it.
      if (!(await selectGrant(transaction, String(payload.grantId))))
        throw new errors.InvalidGrant('grant not found');
      await transaction
        .insert(grantTokens)
        .values({ hash: digest(token), grantId: String(payload.grantId), payload });
    });
  },
  async find(token) {
    const [row] = await inClientsWorkspace((transaction) =>
      transaction
        .select()
        .from(grantTokens)
        .where(eq(grantTokens.hash, digest(token))),
    );
    return row && { ...row.payload, jti: token, consumed: row.consumedAt?.getTime() };
  },
  async consume(token) {
    const isUnused = and(eq(grantTokens.hash, digest(token)), isNull(grantTokens.consumedAt));
    const used = await inClientsWorkspace((transaction) =>
      transaction
        .update(grantTokens)
        .set({ consumedAt: new Date() })
        .where(isUnused)
        .returning({ hash: grantTokens.hash }),
    );
    if (used.length === 0) throw new errors.InvalidGrant('used by another request at the same time');
  },
};

const adapters: Record<string, Partial<Adapter>> = {
  AuthorizationCode: tokens,
  RefreshToken: tokens,
  Client: {
    async find() {
      const { application } = currentExchange();
      return {
        client_id: application.id,
        // The secret has been checked before the provider is asked, and `createProvider` checks the addresses.
        token_endpoint_auth_method: 'none',
        redirect_uris: ['https://unused.invalid/'],
        grant_types: ['authorization_code', 'refresh_token'],
      };
    },
  },
  Session: {
    async find(jti) {
      const session = currentExchange().authorization?.session;
      return session && { ...session, jti, uid: jti, kind: 'Session' };
    },
  },
  Grant: {
    async find(id) {
      const grant = await inClientsWorkspace((transaction) => selectGrant(transaction, id));
      return grant && toGrantPayload(grant);
    },
    /** The provider does this when a code or a refresh token is used twice. */
    async destroy(id) {
      const actor = { kind: 'anonymous', workspaceId: currentExchange().workspace.id, address: '' } as const;
      await inClientsWorkspace((transaction) => revokeGrants(transaction, actor, { id }));
    },
  },
};

/** Interactions are not stored: a browser that has signed in simply repeats its request. */
export const userAdapter = (model: string): Adapter => ({ ...unstored, ...adapters[model] });
