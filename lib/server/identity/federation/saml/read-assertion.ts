import type { Element } from '@xmldom/xmldom';
import { child, children, descendants } from '@/lib/server/documents/package/xml';

const textOf = (element?: Element): string => element?.textContent?.trim() ?? '';
const attributeOf = (element: Element | undefined, name: string): string | null =>
  element?.getAttribute(name) || null;
const instantOf = (element: Element | undefined, name: string): number | null =>
  Date.parse(attributeOf(element, name) ?? '') || null;

function attributesOf(assertion: Element): Record<string, string[]> {
  const attributes = new Map<string, string[]>();
  for (const statement of children(assertion, 'AttributeStatement')) {
    for (const attribute of children(statement, 'Attribute')) {
      const name = attributeOf(attribute, 'Name') ?? '';
      const values = children(attribute, 'AttributeValue').map(textOf);
      attributes.set(name, [...(attributes.get(name) ?? []), ...values]);
    }
  }
  return Object.fromEntries(attributes);
}

/** The `samlResponse` of a reconcile lambda. Whatever matters in it comes from the signed assertion. */
export function describeResponse(response: Element, assertion: Element, callbackUrl: string) {
  const subject = child(assertion, 'Subject');
  const conditions = child(assertion, 'Conditions');
  const confirmation = children(subject, 'SubjectConfirmation')
    .filter((candidate) => attributeOf(candidate, 'Method')?.endsWith(':bearer'))
    .map((bearer) => child(bearer, 'SubjectConfirmationData'))
    .find((data) => attributeOf(data, 'Recipient') === callbackUrl);
  const nameIDs = children(subject, 'NameID').map((name) => ({
    format: attributeOf(name, 'Format'),
    id: textOf(name),
  }));
  const issuer = textOf(child(assertion, 'Issuer'));
  return {
    id: attributeOf(response, 'ID'),
    destination: attributeOf(response, 'Destination'),
    inResponseTo: attributeOf(response, 'InResponseTo'),
    issueInstant: instantOf(assertion, 'IssueInstant'),
    issuer,
    status: { code: 'Success', message: null },
    assertion: {
      issuer,
      attributes: attributesOf(assertion),
      conditions: {
        audiences: descendants(conditions, 'Audience').map(textOf),
        notBefore: instantOf(conditions, 'NotBefore'),
        notOnOrAfter: instantOf(conditions, 'NotOnOrAfter'),
      },
      subject: {
        nameID: nameIDs[0],
        nameIDs,
        confirmation: confirmation && {
          method: 'Bearer',
          recipient: callbackUrl,
          inResponseTo: attributeOf(confirmation, 'InResponseTo'),
          notBefore: instantOf(confirmation, 'NotBefore'),
          notOnOrAfter: instantOf(confirmation, 'NotOnOrAfter'),
        },
      },
    },
  };
}

export const authenticationContextsOf = (assertion: Element): string[] =>
  children(assertion, 'AuthnStatement').flatMap((statement) =>
    descendants(statement, 'AuthnContextClassRef').map(textOf),
  );
