import { validate } from '@authenio/samlify-xmllint-wasm';
import samlify from 'samlify';
import { child } from '@/lib/server/documents/package/xml';
import { badRequest, type Message } from './read-message';
import { asServiceEntity } from './seal';
import { logMessage, type Service } from './service';

/**
 * What a redirect's signature may cover: the parameters as sent, or escaped as a service's library may have had
 * them before they passed through a URL class. All say the same, so none lets a changed message pass.
 */
function signedTexts({ query, parameters }: Message): string[] {
  const names = ['SAMLRequest', 'RelayState', 'SigAlg'].filter((name) => parameters.has(name));
  const sent = names.map((name) => query.split('&').find((pair) => new URLSearchParams(pair).has(name)));
  const escaped = names.map((name) => `${name}=${encodeURIComponent(parameters.get(name) ?? '')}`);
  return [sent.join('&'), escaped.join('&')];
}

async function hasValidSignature(message: Message, certificate: string): Promise<boolean> {
  const { binding, parameters, xml } = message;
  const metadata = asServiceEntity(certificate).entityMeta;
  if (binding === 'redirect') {
    const signature = Buffer.from(parameters.get('Signature') ?? '', 'base64');
    return signedTexts(message).some((text) =>
      samlify.SamlLib.verifyMessageSignature(
        metadata,
        text,
        signature,
        parameters.get('SigAlg') ?? undefined,
      ),
    );
  }
  const [isValid] = samlify.SamlLib.verifySignature(xml, { metadata, requireMessageSignature: true });
  // The schema leaves no room for an element that a signature was moved around.
  return isValid && validate(xml);
}

/** A signature that is not demanded is still checked, if there is a certificate to check it with. */
export async function verifyMessage(
  service: Service,
  message: Message,
  { mustBeSigned, address }: { mustBeSigned: boolean; address: string },
): Promise<void> {
  await logMessage(service, message.xml);
  const { binding, parameters, root } = message;
  const certificate = service.saml.verificationCertificate;
  const isSigned = binding === 'redirect' ? parameters.has('Signature') : Boolean(child(root, 'Signature'));
  if (mustBeSigned && !isSigned)
    throw badRequest(`The ${root.localName} is not signed, and this application's must be.`);
  if (!isSigned || !(certificate || mustBeSigned)) return;
  if (!(await hasValidSignature(message, certificate).catch(() => false)))
    throw badRequest(
      `The ${root.localName} is malformed, or its signature does not fit the service's signing certificate in the application's settings.`,
    );
  const destination = root.getAttribute('Destination');
  if (destination && destination.split('?')[0] !== address)
    throw badRequest(`The ${root.localName} was signed for ${destination}, not for ${address}.`);
}
