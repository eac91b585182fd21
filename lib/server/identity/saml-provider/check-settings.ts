import { X509Certificate } from 'node:crypto';
import { Refusal } from '@/lib/base/errors';
import type { SamlSettings } from '@/lib/base/identity/saml-application';

const LEAST_BITS = 2048;

/** Takes PEM, or the bare base64 that metadata holds. */
export const readCertificate = (text: string): X509Certificate =>
  new X509Certificate(Buffer.from(text.replace(/-----(BEGIN|END) CERTIFICATE-----/g, ''), 'base64'));

function faultIn(certificate: string): string | undefined {
  if (certificate.split('BEGIN CERTIFICATE').length > 2) return "Paste one certificate, the service's own.";
  try {
    const { asymmetricKeyType, asymmetricKeyDetails } = readCertificate(certificate).publicKey;
    const isUsable = asymmetricKeyType === 'rsa' && (asymmetricKeyDetails?.modulusLength ?? 0) >= LEAST_BITS;
    return isUsable ? undefined : `Use a certificate with an RSA key of at least ${LEAST_BITS} bits.`;
  } catch {
    return 'This is not a whole X.509 certificate. Copy all of it from the service again.';
  }
}

/** Refuses settings with which no sign-in could work. */
export function checkSamlSettings(settings: SamlSettings): void {
  for (const name of ['verificationCertificate', 'encryptionCertificate'] as const) {
    const fault = settings[name] && faultIn(settings[name]);
    if (fault) throw Refusal.field(`saml.${name}`, fault);
  }
  if (!settings.enabled) return;
  if (!settings.issuer) throw Refusal.field('saml.issuer', "Enter the service's entity id.");
  if (settings.acsUrls.length === 0)
    throw Refusal.field('saml.acsUrls', 'Enter the address at which the service takes assertions.');
  if ((settings.requiresSignedRequests || settings.requiresSignedLogout) && !settings.verificationCertificate)
    throw Refusal.field(
      'saml.verificationCertificate',
      'To demand signatures, paste the certificate that checks them.',
    );
}
