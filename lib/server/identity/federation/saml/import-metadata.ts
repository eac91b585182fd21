import { Refusal } from '@/lib/base/errors';
import { secureUrl } from '@/lib/base/identity/fields';
import type { ImportedMetadata } from '@/lib/base/identity/provider';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { BrokenPart, children, closest, descendants, parseXml } from '@/lib/server/documents/package/xml';
import { outboundFetch } from '@/lib/server/platform/outbound-http/outbound-fetch';

const unusable = (message: string): Refusal => new Refusal('invalid-input', message);

async function download(address: string): Promise<string> {
  if (!secureUrl.safeParse(address).success)
    throw unusable('Paste the metadata itself, or an address that starts with https://.');
  const answer = await outboundFetch(address);
  if (!answer.ok)
    throw unusable(`That address answered ${answer.status}. Paste the metadata itself instead.`);
  return answer.text();
}

function readMetadata(xml: string): ImportedMetadata {
  const found = descendants(parseXml(xml), 'IDPSSODescriptor');
  const [descriptor] = found;
  if (!descriptor || found.length > 1)
    throw unusable(`The metadata must describe one identity provider, and describes ${found.length}.`);
  const serviceBy = (binding: string): string | null | undefined =>
    children(descriptor, 'SingleSignOnService')
      .find((service) => service.getAttribute('Binding')?.endsWith(`:${binding}`))
      ?.getAttribute('Location');
  const signOnUrl = serviceBy('HTTP-Redirect') ?? serviceBy('HTTP-POST');
  if (!signOnUrl) throw unusable('The metadata offers neither the redirect nor the POST binding.');
  const certificates = children(descriptor, 'KeyDescriptor')
    .filter((key) => key.getAttribute('use') !== 'encryption')
    .flatMap((key) => descendants(key, 'X509Certificate').slice(0, 1))
    .map(({ textContent }) => (textContent ?? '').replace(/\s/g, ''))
    .map((body) => `-----BEGIN CERTIFICATE-----\n${body}\n-----END CERTIFICATE-----\n`);
  if (certificates.length === 0) throw unusable('The metadata holds no signing certificate.');
  return {
    issuer: closest(descriptor, 'EntityDescriptor')?.getAttribute('entityID') ?? '',
    signOnUrl,
    binding: serviceBy('HTTP-Redirect') ? 'redirect' : 'post',
    certificates,
    signsRequests: /^(true|1)$/.test(descriptor.getAttribute('WantAuthnRequestsSigned') ?? ''),
  };
}

/** A provider's settings from its metadata, or from the address of it. Nothing is stored. */
export async function importMetadata(actor: Actor, source: unknown): Promise<ImportedMetadata> {
  requirePermission(actor, 'manage:identity');
  const text = String(source).trim();
  try {
    return readMetadata(text.startsWith('<') ? text : (await download(text)).trim());
  } catch (error) {
    throw error instanceof BrokenPart ? unusable(`That is not SAML metadata. ${error.message}`) : error;
  }
}
