import type { Element } from '@xmldom/xmldom';
import type { SamlConnection } from '@/lib/base/identity/provider';
import { newId } from '@/lib/base/ids';
import { child, parseXml } from '@/lib/server/documents/package/xml';
import { failure, NOT_THIS_BROWSER } from '@/lib/server/identity/federation/failure';
import { type Arrival, type Trip, tripSchema } from '@/lib/server/identity/federation/identity';
import { type Provider, urlOf } from '@/lib/server/identity/federation/provider';
import { entranceOf } from '@/lib/server/identity/sign-in/entrance';
import { type States, statesOf } from '@/lib/server/identity/states';
import { config } from '@/lib/server/platform/config';
import { postingPage } from '@/lib/server/platform/http/posting-page';
import { seeOther } from '@/lib/server/platform/http/route';
import { explainSamlError } from './explain';
import { authenticationContextsOf, describeResponse } from './read-assertion';
import { serviceProvider } from './service-provider';

const tripsOf = ({ workspaceId, id }: Provider): States<Trip> =>
  statesOf(workspaceId, `saml request ${id}`, tripSchema);

export async function beginSaml(
  provider: Provider,
  connection: SamlConnection,
  trip: Trip,
): Promise<Response> {
  const requestId = `_${newId()}`;
  await tripsOf(provider).put(requestId, trip);
  const saml = serviceProvider(provider, connection, requestId);
  if (connection.binding === 'post') {
    const { SAMLRequest } = await saml.getAuthorizeMessageAsync('', {});
    return postingPage(connection.signOnUrl, { SAMLRequest: String(SAMLRequest) });
  }
  return seeOther(await saml.getAuthorizeUrlAsync('', {}));
}

interface Verified {
  response: Element;
  assertion: Element;
  inResponseTo: unknown;
}

async function verify(provider: Provider, connection: SamlConnection, encoded: string): Promise<Verified> {
  const response = parseXml(Buffer.from(encoded, 'base64').toString());
  if (connection.requiresEncryption && child(response, 'Assertion'))
    throw failure('The assertion is not encrypted. Have the provider encrypt it with our certificate.');
  const saml = serviceProvider(provider, connection);
  const { profile } = await saml.validatePostResponseAsync({ SAMLResponse: encoded });
  if (!profile?.getAssertionXml) throw failure('The provider answered without an assertion.');
  return { response, assertion: parseXml(profile.getAssertionXml()), inResponseTo: profile.inResponseTo };
}

/** `inResponseTo` is the signed one, so that stripping the envelope's cannot make an answer unsolicited. */
async function tripOf(
  provider: Provider,
  connection: SamlConnection,
  inResponseTo: unknown,
  fields: URLSearchParams,
): Promise<Trip> {
  if (!inResponseTo && connection.allowsUnsolicited) {
    const next = fields.get('RelayState')?.replace(`${config().url}/`, '/');
    return (await entranceOf({ workspace: provider.workspaceSlug, next })).journey;
  }
  const trip = await tripsOf(provider).take(String(inResponseTo));
  if (!trip) throw failure(NOT_THIS_BROWSER);
  return trip;
}

export async function finishSaml(
  provider: Provider,
  connection: SamlConnection,
  fields: URLSearchParams,
): Promise<Omit<Arrival, 'providerId'>> {
  const verified = await verify(provider, connection, fields.get('SAMLResponse') ?? '').catch((error) => {
    throw explainSamlError(error);
  });
  const callbackUrl = urlOf(provider, 'callback');
  const samlResponse = describeResponse(verified.response, verified.assertion, callbackUrl);
  const { attributes, subject } = samlResponse.assertion;
  if (!subject.confirmation)
    throw failure(`The assertion is addressed to another recipient. Enter ${callbackUrl} at the provider.`);
  const wanted = connection.authenticationContext;
  const contexts = authenticationContextsOf(verified.assertion);
  if (wanted && !contexts.includes(wanted)) {
    const used = contexts.join(', ') || 'a way that the provider does not name';
    throw failure(
      `The person signed in by ${used}, not ${wanted}. Change or clear the authentication context.`,
    );
  }
  if (!subject.nameID?.id || subject.nameID.format?.endsWith(':transient'))
    throw failure(
      'The assertion has no lasting NameID. Have the provider send a persistent one, or the email.',
    );
  const claims = { ...attributes, NameID: subject.nameID.id };
  return {
    identity: { subject: subject.nameID.id, claims, lambdaArguments: [samlResponse] },
    trip: await tripOf(
      provider,
      connection,
      subject.confirmation.inResponseTo ?? verified.inResponseTo,
      fields,
    ),
  };
}
