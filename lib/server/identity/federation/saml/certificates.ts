import { X509Certificate } from 'node:crypto';
import { generate } from 'selfsigned';
import { Refusal } from '@/lib/base/errors';
import type { SamlConnection } from '@/lib/base/identity/provider';

const TWENTY_YEARS = 20 * 365 * 24 * 3600 * 1000;

/** Takes PEM, with any number of certificates in it, or the bare base64 that metadata holds. */
function readCertificates(texts: string[], name: string): X509Certificate[] {
  const bodies = texts.flatMap((text) => text.split(/-----(?:BEGIN|END) CERTIFICATE-----/));
  return bodies
    .filter((body) => body.trim() !== '')
    .map((body) => {
      try {
        return new X509Certificate(Buffer.from(body, 'base64'));
      } catch {
        const message = 'This is not a whole X.509 certificate. Copy all of it from the provider again.';
        throw Refusal.of('invalid-input', [{ name, message }]);
      }
    });
}

/**
 * Only the signing certificates are trusted with assertions: an authority vouches for many others too. The
 * chain must lead up from them, which catches a certificate pasted in the wrong place.
 */
export function withReadCertificates(connection: SamlConnection): SamlConnection {
  const signing = readCertificates(connection.certificates, 'connection.certificates');
  const chain = readCertificates(connection.chain, 'connection.chain');
  if (signing.length === 0) {
    const message = "Paste the provider's signing certificate.";
    throw Refusal.of('invalid-input', [{ name: 'connection.certificates', message }]);
  }
  const reached = new Set(signing);
  for (const issued of reached) {
    for (const authority of chain) if (issued.verify(authority.publicKey)) reached.add(authority);
  }
  const stray = chain.find((authority) => !reached.has(authority));
  if (stray) {
    const message = `"${stray.subject.replaceAll('\n', ', ')}" issued none of the other certificates.`;
    throw Refusal.of('invalid-input', [{ name: 'connection.chain', message }]);
  }
  return { ...connection, certificates: signing.map(String), chain: chain.map(String) };
}

export async function newKeyPair(): Promise<{ privateKey: string; certificate: string }> {
  const made = await generate([{ name: 'commonName', value: 'Sheetwright' }], {
    keySize: 2048,
    algorithm: 'sha256',
    notAfterDate: new Date(Date.now() + TWENTY_YEARS),
  });
  return { privateKey: made.private, certificate: made.cert };
}
