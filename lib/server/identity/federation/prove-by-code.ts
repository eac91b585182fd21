import { z } from 'zod';
import { lookUpApplicationsWorkspace } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import { say } from '@/lib/base/texts/bundles';
import { spend } from '@/lib/server/access/rate-limits';
import { unusableApplication } from '@/lib/server/identity/api-keys/log-in';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import type { Proof } from '@/lib/server/identity/sign-in/proof';
import { config } from '@/lib/server/platform/config';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import { forApplication } from './for-application';
import { selectLink } from './links';
import { clientOf } from './oauth/oauth';
import { codeSchema, redeemCode } from './oauth/redeem-code';
import { type Provider, selectProviders } from './provider';
import { reconcile } from './reconcile';

const loginSchema = z.object({
  applicationId: z.guid().toLowerCase(),
  identityProviderId: z.guid(),
  data: codeSchema,
  /** Lets in only an identity that is linked already. */
  noLink: maybe(z.boolean()),
});

type Login = z.output<typeof loginSchema>;

async function offeredProvider({ applicationId, identityProviderId }: Login): Promise<Provider> {
  const workspace = await lookUpApplicationsWorkspace(applicationId);
  if (!workspace) throw unusableApplication();
  const [provider] = await inWorkspace(workspace.id, async (transaction) => {
    if (!(await selectApplication(transaction, applicationId))?.active) throw unusableApplication();
    return selectProviders(transaction, identityProviderId);
  });
  if (!provider || !forApplication(provider, applicationId).enabled)
    throw Refusal.field('identityProviderId', 'No such provider is offered for this application.');
  return provider;
}

/** The admin is told why. The caller needs no key, so it learns only how far it came. */
function reporting({ workspaceId, settings }: Provider, code: 'unauthenticated' | 'not-found') {
  return async (error: unknown): Promise<never> => {
    const message = `A sign-in failed. ${toRefusal(error).message}`;
    await logEvents(workspaceId, { level: 'error', source: settings.name, message });
    throw isRefusal(error) ? new Refusal(code, 'The sign-in failed. The event log says why.') : error;
  };
}

/** Finds or makes the user behind a code that a customer's own sign-in page got from a provider. */
export async function proveByCode(input: unknown, address: string): Promise<Proof> {
  const limit = config().limits.signInStartsPerMinute;
  await spend([{ key: ['federation', address], limit, windowSeconds: 60 }], say('problem.too-many-attempts'));
  const login = parseWith(loginSchema, input);
  const provider = await offeredProvider(login);
  const { id: providerId, workspaceId, settings } = provider;
  if (settings.connection.protocol === 'saml2')
    throw Refusal.field('identityProviderId', 'A SAML provider works only through the hosted sign-in page.');

  const trip = { applicationId: login.applicationId };
  const identity = await clientOf(provider, settings.connection, trip)
    .then((client) => redeemCode(client, login.data))
    .catch(reporting(provider, 'unauthenticated'));
  if (settings.debug) {
    const message = JSON.stringify(identity.claims, null, 2);
    await logEvents(workspaceId, { level: 'debug', source: settings.name, message });
  }
  const isBarred =
    login.noLink &&
    !(await inWorkspace(workspaceId, (transaction) => selectLink(transaction, providerId, identity.subject)));
  if (isBarred) throw new Refusal('not-found', 'This identity is linked to no user.');

  const result = await reconcile(provider, { providerId, identity, trip }).catch(
    reporting(provider, 'not-found'),
  );
  if ('proof' in result) return result.proof;
  const cause =
    'emailToProve' in result
      ? 'The provider does not vouch for this address.'
      : 'The user must confirm this link.';
  throw new Refusal(
    'forbidden',
    `${cause} Have them sign in once on the hosted page, or link the identity first.`,
  );
}
