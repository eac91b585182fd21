import { SAML } from '@node-saml/node-saml';
import { endSession, findMember, startSession } from '@/lib/server/identity/accounts/sessions';
import { changeApplication, createApplication } from '@/lib/server/identity/applications/applications';
import { answerLogin } from '@/lib/server/identity/saml-provider/answer-login';
import { answerLogout, takeLogoutMessage } from '@/lib/server/identity/saml-provider/answer-logout';
import { takeLoginRequest } from '@/lib/server/identity/saml-provider/login-request';
import { readSamlDetails } from '@/lib/server/identity/saml-provider/read-details';
import { newBrowser } from '@/lib/server/identity/testing/site';
import { config } from '@/lib/server/platform/config';

export const here = () => ({ origin: config().url });

/** A browser, signed in as the user if there is one. */
export async function newVisit(user = undefined) {
  const key = user && (await startSession(user.workspaceId, user.id));
  return {
    site: here(),
    browser: newBrowser(),
    member: key && (await findMember(key)),
    signOut: async () => key && endSession(key),
    isSignedIn: async () => Boolean(await findMember(key)),
  };
}

export const locationOf = (response) => new URL(response.headers.get('location'), config().url);
export const keyOf = (response) => locationOf(response).searchParams.get('request');

const unescapeHtml = (text) =>
  text.replaceAll('&quot;', '"').replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

/** The frames that a page loads, and the form or link that it goes on by. */
export async function readPage(response) {
  const html = await response.text();
  const all = (pattern) => [...html.matchAll(pattern)].map((match) => match.slice(1).map(unescapeHtml));
  return {
    frames: all(/<iframe [^>]*src="([^"]*)"/g).flat(),
    url: response.headers.get('location') ?? all(/(?:action|href)="([^"]*)"/g)[0][0],
    fields: Object.fromEntries(all(/name="(SAML\w+|RelayState)" value="([^"]*)"/g)),
  };
}

export const posting = (url, fields) =>
  new Request(url, { method: 'POST', body: new URLSearchParams(fields) });

/** An application with SAML turned on, and node-saml set up as its service. Nothing is fetched from `origin`. */
export async function newService(site, settings = {}, more = {}) {
  const origin = `https://${crypto.randomUUID()}.example`;
  const base = {
    enabled: true,
    issuer: origin,
    acsUrls: [`${origin}/acs`, `${origin}/second`],
    singleLogoutUrl: `${origin}/slo`,
    ...settings,
  };
  const { id } = await createApplication(site.admin, { name: 'Payroll', saml: base, ...more });
  const details = await readSamlDetails(site.admin, id);
  const workspaceId = site.workspace.id;
  const take = (request) => takeLoginRequest(here(), workspaceId, request);
  const ask = async (client, relayState = '') =>
    take(new Request(await client.getAuthorizeUrlAsync(relayState, undefined, {})));
  const answer = (taken, visit) => answerLogin(visit, workspaceId, keyOf(taken));
  return {
    id,
    origin,
    details,
    take,
    ask,
    answer,
    change: (changes, others = {}) =>
      changeApplication(site.admin, id, { saml: { ...base, ...changes }, ...others }),
    client: (options = {}) =>
      new SAML({
        issuer: origin,
        callbackUrl: `${origin}/acs`,
        entryPoint: details.login,
        logoutUrl: details.logout,
        idpCert: details.certificate,
        idpIssuer: details.entityId,
        wantAuthnResponseSigned: false,
        validateInResponseTo: 'always',
        signatureAlgorithm: 'sha256',
        digestAlgorithm: 'sha256',
        ...options,
      }),
    async signIn(client, visit, relayState = '') {
      const page = await readPage(await answer(await ask(client, relayState), visit));
      const { profile } = await client.validatePostResponseAsync(page.fields);
      return { ...page, profile, xml: String(Buffer.from(page.fields.SAMLResponse, 'base64')) };
    },
    logOut: async (request, visit) =>
      readPage(
        await answerLogout(visit, workspaceId, keyOf(await takeLogoutMessage(here(), workspaceId, request))),
      ),
  };
}
