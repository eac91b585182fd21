import { inflateRawSync } from 'node:zlib';
import type { Element } from '@xmldom/xmldom';
import { Refusal } from '@/lib/base/errors';
import { child, parseXml } from '@/lib/server/documents/package/xml';
import { readBytes } from '@/lib/server/platform/http/read-request';
import { namespaces } from './write-xml';

const MAX_BYTES = 64 * 1024;

/** A request to one of our SAML addresses, in either binding. */
export interface Delivery {
  binding: 'redirect' | 'post';
  /** A form's fields, then the query's. */
  parameters: URLSearchParams;
}

/** What a service says. Nothing in it has been verified. */
export interface Message extends Delivery {
  xml: string;
  root: Element;
  id: string;
  issuer: string;
  relayState: string | undefined;
}

export const badRequest = (message: string): Refusal => new Refusal('bad-request', message);

export const textOf = (element: Element | undefined): string => element?.textContent?.trim() ?? '';

export async function readDelivery(request: Request): Promise<Delivery> {
  const query = new URL(request.url).search.slice(1);
  if (request.method !== 'POST') return { binding: 'redirect', parameters: new URLSearchParams(query) };
  const body = await readBytes(request, 2 * MAX_BYTES, 'The SAML message is too long.');
  return { binding: 'post', parameters: new URLSearchParams(`${body}&${query}`) };
}

function decode(encoded: string): { xml: string; root: Element } {
  const bytes = Buffer.from(encoded.replaceAll(' ', '+'), 'base64');
  const read = (content: Buffer) => {
    const xml = new TextDecoder().decode(content);
    if (/<!DOCTYPE/i.test(xml)) throw new Error('It has a document type.');
    return { xml, root: parseXml(xml) };
  };
  // Only a redirect should be deflated, but some services deflate what they post too.
  for (const unpack of [() => inflateRawSync(bytes, { maxOutputLength: MAX_BYTES }), () => bytes]) {
    try {
      return read(unpack());
    } catch {}
  }
  throw badRequest('SAMLRequest must be XML in base64, of at most 64 KB and without a document type.');
}

export function readMessage(delivery: Delivery, kind: 'AuthnRequest' | 'LogoutRequest'): Message {
  const { parameters } = delivery;
  const repeated = ['SAMLRequest', 'RelayState', 'SigAlg', 'Signature'].find(
    (name) => parameters.getAll(name).length > 1,
  );
  if (repeated) throw badRequest(`${repeated} was sent twice.`);
  const encoded = parameters.get('SAMLRequest');
  if (!encoded)
    throw badRequest('This address takes a SAMLRequest. Begin at the service that you want to use.');
  const { xml, root } = decode(encoded);
  if (root.localName !== kind || root.namespaceURI !== namespaces['xmlns:samlp'])
    throw badRequest(`This address takes only a SAML 2 ${kind}.`);
  const [id, issuer] = [root.getAttribute('ID'), textOf(child(root, 'Issuer'))];
  if (!id || !issuer) throw badRequest(`The ${kind} needs an ID and an Issuer.`);
  return { ...delivery, xml, root, id, issuer, relayState: parameters.get('RelayState') || undefined };
}
