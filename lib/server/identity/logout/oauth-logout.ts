import { compactVerify, decodeJwt } from 'jose';
import { z } from 'zod';
import { lookUpApplicationsWorkspace, lookUpWorkspaceById, type WorkspaceSummary } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Application } from '@/lib/base/identity/application';
import { findApplication } from '@/lib/server/identity/applications/find-application';
import { type Site, serves } from '@/lib/server/identity/domains/site';
import { issuer } from '@/lib/server/identity/provider/issuer';
import { SIGNING_ALGORITHM } from '@/lib/server/identity/provider/signing-keys';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import { readBytes } from '@/lib/server/platform/http/read-request';
import { seeOther } from '@/lib/server/platform/http/route';
import { framesFor } from './frames';
import { logoutPage } from './logout-page';
import { memberOf, type Visit } from './visit';

const MAX_FORM_BYTES = 32 * 1024;

const given = z
  .string()
  .optional()
  .transform((text) => text || undefined);

const querySchema = z.object({
  client_id: given,
  id_token_hint: given,
  post_logout_redirect_uri: given,
  state: given,
  tenantId: given,
});

type Query = z.output<typeof querySchema>;

const badRequest = (message: string): Refusal => new Refusal('bad-request', message);

/** A hint may have expired: it only names the client. */
async function clientIdOf({ client_id: clientId, id_token_hint: hint }: Query): Promise<string | undefined> {
  if (!hint) return clientId;
  await compactVerify(hint, (await issuer()).verificationKeys, { algorithms: [SIGNING_ALGORITHM] }).catch(
    () => {
      throw badRequest('id_token_hint is not a token from this server.');
    },
  );
  const audiences = [decodeJwt(hint).aud ?? []].flat();
  if (clientId && !audiences.includes(clientId))
    throw badRequest('id_token_hint was issued to another client than client_id.');
  return clientId ?? audiences[0];
}

async function findClient(
  site: Site,
  id: string,
): Promise<{ workspace: WorkspaceSummary; client: Application }> {
  const workspace = await lookUpApplicationsWorkspace(id);
  if (!workspace || !serves(site, workspace.slug)) throw badRequest('No application has this client_id.');
  return {
    workspace,
    client: await inWorkspace(workspace.id, (transaction) => findApplication(transaction, id)),
  };
}

async function findTenant(site: Site, id: string): Promise<WorkspaceSummary> {
  const workspace = await lookUpWorkspaceById(id);
  if (!workspace || !serves(site, workspace.slug)) throw badRequest('No workspace has this tenantId.');
  return workspace;
}

function wayBack(
  client: Application | undefined,
  { post_logout_redirect_uri: asked, state }: Query,
): string | undefined {
  const { redirectUrls = [], logoutUrl } = client?.settings.oauth ?? {};
  if (asked && !client)
    throw badRequest('With post_logout_redirect_uri, send client_id or id_token_hint too.');
  if (asked && asked !== logoutUrl && !redirectUrls.includes(asked))
    throw badRequest(
      "post_logout_redirect_uri must be exactly one of the application's redirect addresses, or its logout address. An admin can add it on the application's page.",
    );
  const url = URL.parse(asked ?? logoutUrl ?? '');
  if (state) url?.searchParams.set('state', state);
  return url?.href;
}

/** OpenID Connect's logout. A request that is refused ends nothing. */
export async function logOut(visit: Visit, parameters: object): Promise<Response> {
  const query = querySchema.parse(parameters);
  const clientId = await clientIdOf(query);
  const { workspace: home, client } = clientId ? await findClient(visit.site, clientId) : {};
  const tenant = query.tenantId ? await findTenant(visit.site, query.tenantId) : undefined;
  if (home && tenant && home.id !== tenant.id)
    throw badRequest('The application belongs to another tenantId.');
  const back = wayBack(client, query);
  const workspace = home ?? tenant ?? visit.member?.workspace;
  if (!workspace) return seeOther('/login');
  const member = memberOf(visit, workspace);
  const only = client?.settings.oauth.logsOutAll === false ? client.id : undefined;
  // Without a session here, the applications may still have theirs.
  const frames = await framesFor(workspace, member, { only });
  if (member) await visit.signOut();
  const url = back ?? pathTo('/login', { workspace: workspace.slug });
  return logoutPage(visit, workspace, { frames, destination: { url } });
}

/** A post from another site brings no cookie, so it becomes a GET. The token stays out of the address. */
export async function redirectPostedLogout(request: Request): Promise<Response> {
  const body = await readBytes(request, MAX_FORM_BYTES, 'The logout request is too long.');
  const fields = [...new URL(request.url).searchParams, ...new URLSearchParams(String(body))];
  const query = querySchema.parse(Object.fromEntries(fields));
  return seeOther(
    pathTo('/oauth2/logout', { ...query, client_id: await clientIdOf(query), id_token_hint: undefined }),
  );
}
