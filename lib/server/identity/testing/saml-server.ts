import { inflateRawSync } from 'node:zlib';
import samlify from 'samlify';
import { newKeyPair } from '@/lib/server/identity/federation/saml/certificates';
import { startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';

const URN = 'urn:oasis:names:tc:SAML:2.0';
const at = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString();

export const strongContext = `${URN}:ac:classes:PasswordProtectedTransport`;

function responseXml({
  issuer,
  audience,
  recipient,
  inResponseTo,
  nameId,
  attributes = {},
  minutes = 5,
  context = strongContext,
}) {
  const answers = inResponseTo ? ` InResponseTo="${inResponseTo}"` : '';
  const values = Object.entries(attributes).map(
    ([name, list]) =>
      `<saml:Attribute Name="${name}">${[list]
        .flat()
        .map((value) => `<saml:AttributeValue>${value}</saml:AttributeValue>`)
        .join('')}</saml:Attribute>`,
  );
  return [
    `<samlp:Response xmlns:samlp="${URN}:protocol" xmlns:saml="${URN}:assertion" ID="_${crypto.randomUUID()}" Version="2.0" IssueInstant="${at(0)}" Destination="${recipient}"${answers}>`,
    `<saml:Issuer>${issuer}</saml:Issuer><samlp:Status><samlp:StatusCode Value="${URN}:status:Success"/></samlp:Status>`,
    `<saml:Assertion xmlns:saml="${URN}:assertion" ID="_${crypto.randomUUID()}" Version="2.0" IssueInstant="${at(minutes - 5)}"><saml:Issuer>${issuer}</saml:Issuer>`,
    `<saml:Subject><saml:NameID Format="${URN}:nameid-format:persistent">${nameId}</saml:NameID><saml:SubjectConfirmation Method="${URN}:cm:bearer">`,
    `<saml:SubjectConfirmationData NotOnOrAfter="${at(minutes)}" Recipient="${recipient}"${answers}/></saml:SubjectConfirmation></saml:Subject>`,
    `<saml:Conditions NotBefore="${at(minutes - 5)}" NotOnOrAfter="${at(minutes)}"><saml:AudienceRestriction><saml:Audience>${audience}</saml:Audience></saml:AudienceRestriction></saml:Conditions>`,
    `<saml:AuthnStatement AuthnInstant="${at(0)}"><saml:AuthnContext><saml:AuthnContextClassRef>${context}</saml:AuthnContextClassRef></saml:AuthnContext></saml:AuthnStatement>`,
    `<saml:AttributeStatement>${values.join('')}</saml:AttributeStatement></saml:Assertion></samlp:Response>`,
  ].join('');
}

/** The XML of a request, in either binding. */
export function readRequest(encoded: string) {
  const bytes = Buffer.from(encoded, 'base64');
  const xml = String(bytes[0] === 0x3c ? bytes : inflateRawSync(bytes));
  return { xml, id: / ID="([^"]+)"/.exec(xml)[1] };
}

/** Another company's SAML provider, on samlify. It vouches for `person`, to the service whose metadata it is given. */
export async function startSamlServer(binding = 'HTTP-Redirect') {
  const keys = await newKeyPair();
  const server = await startLoopbackServer(async ({ url, body }, response) => {
    if (url.pathname === '/metadata') return response.end(providerWith().getMetadata());
    if (url.pathname !== '/sso') return response.writeHead(404).end();
    const request = url.searchParams.get('SAMLRequest') ?? new URLSearchParams(body).get('SAMLRequest');
    const { recipient, SAMLResponse } = await state.respond({
      inResponseTo: request && readRequest(request).id,
    });
    const fields = { SAMLResponse, RelayState: url.searchParams.get('RelayState') ?? '' };
    const inputs = Object.entries(fields).map(
      ([name, value]) => `<input type="hidden" name="${name}" value="${value}">`,
    );
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`<form method="post" action="${recipient}">${inputs.join('')}<button>Agree</button></form>`);
  });
  const issuer = `${server.url}/metadata`;
  const providerWith = ({ privateKey, certificate } = keys, isAssertionEncrypted = false) =>
    samlify.IdentityProvider({
      entityID: issuer,
      privateKey,
      signingCert: certificate,
      isAssertionEncrypted,
      singleSignOnService: [{ Binding: `${URN}:bindings:${binding}`, Location: `${server.url}/sso` }],
      singleLogoutService: [{ Binding: `${URN}:bindings:${binding}`, Location: `${server.url}/slo` }],
    });
  const state = {
    ...server,
    issuer,
    certificate: keys.certificate,
    serviceMetadata: '',
    person: { nameId: 'nobody' },
    async respond(changes = {}) {
      const {
        signer,
        encrypts,
        unsigned,
        signsAssertion = true,
        ...content
      } = { ...state.person, ...changes };
      const metadata = state.serviceMetadata
        .replace(/ WantAssertionsSigned="\w+"/, '')
        .replace('SPSSODescriptor ', `$&WantAssertionsSigned="${signsAssertion}" `);
      const service = samlify.ServiceProvider({ metadata });
      const recipient = service.entityMeta.getAssertionConsumerService('post');
      const context = responseXml({
        issuer,
        audience: service.entityMeta.getEntityID(),
        recipient,
        ...content,
      });
      if (unsigned) return { recipient, SAMLResponse: btoa(context) };
      const options = { customTagReplacement: () => ({ id: '', context }), encryptThenSign: true };
      const made = await providerWith(signer, encrypts).createLoginResponse(service, {}, 'post', {}, options);
      return { recipient, SAMLResponse: made.context };
    },
  };
  return state;
}
