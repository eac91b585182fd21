import { errors } from 'oidc-provider';
import { inWorkspace } from '@/db/transactions';
import { standardScopes } from '@/lib/base/identity/oauth';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import { offersAt, routeByDomain } from '@/lib/server/identity/federation/offers';
import { isRegisteredTo } from '@/lib/server/identity/sign-in/admit';
import type { Browser } from '@/lib/server/identity/sign-in/browser';
import { resumeSession } from '@/lib/server/identity/sign-in/carry-on';
import { entranceOf, pathTo } from '@/lib/server/identity/sign-in/entrance';
import { insertGrant } from '@/lib/server/identity/tokens/store-grant';
import { json } from '@/lib/server/platform/http/route';
import { AUTHORIZE_PATH, customScopesIn, readConsent, wordsOf } from './consent';
import { BASE_SCOPE, type Client, type Decision, findClient } from './exchange';
import { askProvider } from './user-provider';

/** Ours. It marks a request that has already been sent to sign in afresh, with the time of that. */
const SENT_AT = 'sent_at';

export interface Visit {
  query: URLSearchParams;
  headers: Headers;
  member: Member | undefined;
  browser: Browser;
  wantsToRegister: boolean;
}

const unknownClient = (): Response =>
  json(
    {
      error: 'invalid_client',
      error_reason: 'invalid_client_id',
      error_description: 'No application that is turned on has this client_id.',
    },
    400,
  );

function isFreshEnough({ signedInAt }: Member, query: URLSearchParams): boolean {
  const maxAge = query.get('max_age');
  const isTooOld = maxAge !== null && !(Date.now() - signedInAt < Number(maxAge) * 1000);
  const wantsFresh =
    isTooOld || wordsOf(query, 'prompt').some((word) => word === 'login' || word === 'select_account');
  return !wantsFresh || signedInAt >= Number(query.get(SENT_AT) ?? Number.NaN);
}

async function loginPathFor(
  { workspace, application }: Client,
  { query, wantsToRegister }: Visit,
): Promise<string> {
  const again = new URLSearchParams(query);
  // The two clocks that are compared are ours and the database's.
  again.set(SENT_AT, String(Date.now() - 100));
  const entrance = await entranceOf({
    workspace: workspace.slug,
    application: application.id,
    next: `${AUTHORIZE_PATH}?${again}`,
  });
  const hint = query.get('login_hint') ?? undefined;
  const hinted = (await offersAt(entrance)).find(({ id }) => id === query.get('idp_hint'))?.path;
  const page = wantsToRegister && application.settings.selfRegistration.enabled ? '/register' : '/login';
  const locale = query.get('locale') ?? wordsOf(query, 'ui_locales')[0];
  return (
    hinted ??
    (await routeByDomain(entrance, hint ?? '')) ??
    pathTo(page, { ...entrance.whither, login_hint: hint, locale })
  );
}

async function decide(
  { workspace, application, origin }: Client,
  member: Member,
  { query, browser }: Visit,
): Promise<Decision> {
  if (query.has('denied')) throw new errors.AccessDenied('the user did not consent');
  const next = `${AUTHORIZE_PATH}?${query}`;
  const { path } = await resumeSession(member, { applicationId: application.id, next }, browser);
  if (path !== next) return { detour: path, prompt: 'login' };
  const asked = application.settings.oauth.asksConsent ? customScopesIn(application, query) : [];
  const answers = asked.length > 0 ? await readConsent(member, application.id) : new Map<string, boolean>();
  const isOpen = asked.some(
    ({ name, required }) =>
      wordsOf(query, 'prompt').includes('consent') || !(required ? answers.get(name) : answers.has(name)),
  );
  if (isOpen)
    return {
      detour: pathTo('/login/consent', { workspace: workspace.slug, application: application.id, next }),
      prompt: 'consent',
    };
  return inWorkspace(workspace.id, (transaction) =>
    insertGrant(transaction, application, {
      userId: member.actor.id,
      scopes: wordsOf(query, 'scope').filter((scope) => answers.get(scope) !== false),
      method: member.method,
      usedPkce: Boolean(query.get('code_challenge')),
      signedInAt: new Date(member.signedInAt),
      metaData: query.get('redirect_uri') === `${origin}/app/callback` ? { hostedBackend: true } : undefined,
    }),
  );
}

/** What the provider would have to store is taken out, and is seen to here. */
function forProvider(query: URLSearchParams): URLSearchParams {
  const fields = new URLSearchParams(query);
  fields.set('scope', [BASE_SCOPE, ...wordsOf(query, 'scope')].join(' '));
  for (const name of ['prompt', 'max_age', 'resource']) fields.delete(name);
  if (wordsOf(query, 'prompt').includes('none')) fields.set('prompt', 'none');
  return fields;
}

/** The authorization endpoint. oidc-provider checks the request before anyone is sent anywhere. */
export async function authorize(visit: Visit): Promise<Response> {
  const { query, headers } = visit;
  const client = await findClient(query.get('client_id'), headers);
  if (!client) return unknownClient();
  const { workspace, application } = client;
  const member =
    visit.member?.workspace.id === workspace.id && isFreshEnough(visit.member, query)
      ? visit.member
      : undefined;
  const known = [...standardScopes, ...application.settings.scopes.map(({ name }) => name)];
  const loginPath = await loginPathFor(client, visit);
  const authorization = {
    // There is always one, so that the provider always asks `decide`.
    session: {
      accountId: member?.actor.id ?? 'nobody',
      loginTs: Math.floor((member?.signedInAt ?? Date.now()) / 1000),
    },
    loginPath,
    async decide(): Promise<Decision> {
      const unknown = wordsOf(query, 'scope').find((scope) => !known.includes(scope));
      if (unknown) throw new errors.InvalidScope('the application does not have this scope', unknown);
      return member ? decide(client, member, visit) : { detour: loginPath, prompt: 'login' };
    },
  };
  const response = await askProvider({ ...client, authorization }, 'authorize', forProvider(query));
  const location = URL.parse(response.headers.get('location') ?? '');
  if (member && location?.searchParams.has('code')) {
    const isRegistered = await inWorkspace(workspace.id, (transaction) =>
      isRegisteredTo(transaction, member.actor.id, application),
    );
    location.searchParams.set('userState', isRegistered ? 'Authenticated' : 'AuthenticatedNotRegistered');
    response.headers.set('location', location.href);
  }
  return response;
}
