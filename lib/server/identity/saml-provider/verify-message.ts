import { validate } from '@authenio/samlify-xmllint-wasm';
import samlify from 'samlify';
import { child } from '@/lib/server/documents/package/xml';
import { badRequest, type Message } from './read-message';
import { asServiceEntity } from './seal';
import { logMessage, type Service } from './service';

/** The marks that are left unescaped by JavaScript, .NET, Java, Ruby, RFC 3986 and PHP. */
const PLAIN_MARKS = ["!'()*~", '!()*', '*', '*~', '~', ''];

/**
 * A redirect's signature covers the query as it was sent, and Next has escaped that anew. So these are the ways
 * in which a service may have written it. All say the same, so none lets a changed message pass.
 */
function signedTexts({ parameters }: Message): string[] {
  const query = ['SAMLRequest', 'RelayState', 'SigAlg']
    .filter((name) => parameters.has(name))
    .map((name) => `${name}=${encodeURIComponent(parameters.get(name) ?? '')}`)
    .join('&');
  const texts = PLAIN_MARKS.map((plain) =>
    query.replace(/[!'()*~]/g, (mark) =>
      plain.includes(mark) ? mark : `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  )
    .flatMap((text) => [text, text.replaceAll('%20', '+')])
    .flatMap((text) => [text, text.replace(/%\w\w/g, (escaped) => escaped.toLowerCase())]);
  return [...new Set(texts)];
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
