import { newId } from '@/lib/base/ids';
import { escapeHtml } from '@/lib/format/escape-html';
import { toXmlText } from '@/lib/server/documents/package/xml';

export const URN = 'urn:oasis:names:tc:SAML:2.0';

export const namespaces = { 'xmlns:samlp': `${URN}:protocol`, 'xmlns:saml': `${URN}:assertion` };

export const nameIdFormats = {
  persistent: `${URN}:nameid-format:persistent`,
  email: 'urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress',
  unspecified: 'urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified',
};

/** Text that is XML already. A plain string is always escaped. */
export interface Markup {
  xml: string;
}

// Parsers disagree on whether Unicode's separators end a line, and a signature would not survive that.
const escapeXml = (text: string): string =>
  escapeHtml(toXmlText(text.replace(/[\u0085\u2028\u2029]/g, '\n')));

export function element(
  name: string,
  attributes: Record<string, string | null | undefined>,
  ...content: (Markup | string | undefined)[]
): Markup {
  const written = Object.entries(attributes).map(([key, value]) =>
    value ? ` ${key}="${escapeXml(value)}"` : '',
  );
  const inner = content.map((part) => (typeof part === 'string' ? escapeXml(part) : (part?.xml ?? '')));
  return { xml: `<${name}${written.join('')}>${inner.join('')}</${name}>` };
}

/** An XML id may not start with a digit. */
export const newXmlId = (): string => `_${newId()}`;

export const toDateTime = (instant: number | null | undefined): string | undefined =>
  typeof instant === 'number' ? new Date(instant).toISOString() : undefined;

export interface Envelope {
  id?: string;
  issueInstant?: number;
  issuer: string;
  destination: string;
  inResponseTo?: string | null;
}

export function protocolMessage(
  name: 'Response' | 'LogoutRequest' | 'LogoutResponse',
  { id = newXmlId(), issueInstant = Date.now(), issuer, destination, inResponseTo }: Envelope,
  ...content: (Markup | undefined)[]
): Markup {
  const attributes = {
    ...namespaces,
    ID: id,
    Version: '2.0',
    IssueInstant: toDateTime(issueInstant),
    Destination: destination,
    InResponseTo: inResponseTo,
  };
  return element(`samlp:${name}`, attributes, element('saml:Issuer', {}, issuer), ...content);
}

export function statusOf(code: string, more: { detail?: string; message?: string | null } = {}): Markup {
  const codeOf = (name: string, inner?: Markup): Markup =>
    element('samlp:StatusCode', { Value: `${URN}:status:${name}` }, inner);
  return element(
    'samlp:Status',
    {},
    codeOf(code, more.detail ? codeOf(more.detail) : undefined),
    more.message ? element('samlp:StatusMessage', {}, more.message) : undefined,
  );
}
