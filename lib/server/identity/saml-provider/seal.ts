import { deflateRawSync } from 'node:zlib';
import samlify, { type ServiceProviderInstance } from 'samlify';
import type { SamlSettings } from '@/lib/base/identity/saml-application';
import { readCertificate } from './check-settings';
import { keysOf } from './keys';
import type { Service } from './service';
import type { Markup } from './write-xml';

const RSA_SHA256 = 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256';

const canonicalizations: Record<SamlSettings['canonicalization'], string> = {
  exclusive: 'http://www.w3.org/2001/10/xml-exc-c14n#',
  exclusive_with_comments: 'http://www.w3.org/2001/10/xml-exc-c14n#WithComments',
  inclusive: 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315',
  inclusive_with_comments: 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315#WithComments',
};

const ciphers: Record<SamlSettings['encryptionAlgorithm'], string> = {
  AES128: 'http://www.w3.org/2001/04/xmlenc#aes128-cbc',
  AES256: 'http://www.w3.org/2001/04/xmlenc#aes256-cbc',
  AES128GCM: 'http://www.w3.org/2009/xmlenc11#aes128-gcm',
  AES256GCM: 'http://www.w3.org/2009/xmlenc11#aes256-gcm',
};

export const toBase64 = ({ xml }: Markup): string => Buffer.from(xml).toString('base64');

/** samlify takes a certificate only as part of a service's metadata. */
export function asServiceEntity(certificate: string): ServiceProviderInstance {
  const body = readCertificate(certificate).raw.toString('base64');
  return samlify.ServiceProvider({ entityID: 'service', signingCert: body, encryptCert: body });
}

/** The signature goes after the Issuer, where the schema wants it. */
export async function sign({ workspace, application, saml }: Service, { xml }: Markup): Promise<Markup> {
  const { privateKey, certificate } = await keysOf(workspace.id, application.id);
  const signed = samlify.SamlLib.constructSAMLSignature({
    rawSamlMessage: xml,
    isMessageSigned: true,
    isBase64Output: false,
    privateKey,
    signingCert: readCertificate(certificate).raw.toString('base64'),
    signatureAlgorithm: RSA_SHA256,
    transformationAlgorithms: [
      'http://www.w3.org/2000/09/xmldsig#enveloped-signature',
      canonicalizations[saml.canonicalization],
    ],
    signatureConfig: {
      prefix: 'ds',
      location: { reference: "/*/*[local-name(.)='Issuer']", action: 'after' },
    },
  });
  return { xml: signed };
}

export async function encryptAssertion({ saml }: Service, response: Markup): Promise<Markup> {
  const entity = asServiceEntity(saml.encryptionCertificate);
  const entitySetting = {
    isAssertionEncrypted: true,
    dataEncryptionAlgorithm: ciphers[saml.encryptionAlgorithm],
    keyEncryptionAlgorithm: 'http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p',
    tagPrefix: { encryptedAssertion: 'saml' },
  };
  const encoded = await samlify.SamlLib.encryptAssertion(
    { entitySetting, entityMeta: entity.entityMeta },
    entity,
    response.xml,
  );
  return { xml: Buffer.from(encoded, 'base64').toString() };
}

/** The redirect binding, which signs the query rather than the XML. */
export async function signedRedirect(
  { workspace, application }: Service,
  address: string,
  {
    name,
    message,
    relayState,
  }: { name: 'SAMLRequest' | 'SAMLResponse'; message: Markup; relayState?: string },
): Promise<string> {
  const { privateKey } = await keysOf(workspace.id, application.id);
  const query = new URLSearchParams({
    [name]: deflateRawSync(message.xml).toString('base64'),
    ...(relayState && { RelayState: relayState }),
    SigAlg: RSA_SHA256,
  });
  const signature = samlify.SamlLib.constructMessageSignature(
    `${query}`,
    privateKey,
    undefined,
    true,
    RSA_SHA256,
  );
  query.append('Signature', String(signature));
  const url = new URL(address);
  url.search = url.search ? `${url.search}&${query}` : `${query}`;
  return url.href;
}
