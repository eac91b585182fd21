import type { Draft, NameId } from './draft-response';
import { encryptAssertion, sign } from './seal';
import { logMessage, type Service } from './service';
import {
  element,
  type Markup,
  namespaces,
  newXmlId,
  protocolMessage,
  statusOf,
  toDateTime,
  URN,
} from './write-xml';

const methods = { Bearer: 'bearer', HolderOfKey: 'holder-of-key', SenderVouches: 'sender-vouches' };

export interface Authentication {
  nameId: NameId;
  sessionIndex: string;
  signedInAt: number;
  byPassword: boolean;
}

const validityOf = ({
  notBefore,
  notOnOrAfter,
}: {
  notBefore?: number | null;
  notOnOrAfter?: number | null;
}) => ({
  NotBefore: toDateTime(notBefore),
  NotOnOrAfter: toDateTime(notOnOrAfter),
});

function attributeStatement(attributes: Record<string, string[]>): Markup | undefined {
  const written = Object.entries(attributes)
    .filter(([, values]) => values.length > 0)
    .map(([name, values]) =>
      element(
        'saml:Attribute',
        { Name: name },
        ...values.map((value) => element('saml:AttributeValue', {}, value)),
      ),
    );
  return written.length > 0 ? element('saml:AttributeStatement', {}, ...written) : undefined;
}

function writeAssertion(
  { issueInstant, assertion: { issuer, subject, conditions, attributes } }: Draft,
  { nameId, sessionIndex, signedInAt, byPassword }: Authentication,
): Markup {
  const { confirmation } = subject;
  const context = `${URN}:ac:classes:${byPassword ? 'PasswordProtectedTransport' : 'unspecified'}`;
  const audiences = conditions.audiences.map((audience) => element('saml:Audience', {}, audience));
  return element(
    'saml:Assertion',
    // With all of the response's namespaces, its inclusive canonical form is the same inside that and alone.
    { ...namespaces, ID: newXmlId(), Version: '2.0', IssueInstant: toDateTime(issueInstant) },
    element('saml:Issuer', {}, issuer),
    element(
      'saml:Subject',
      {},
      element('saml:NameID', { Format: nameId.format }, nameId.id),
      element(
        'saml:SubjectConfirmation',
        { Method: `${URN}:cm:${methods[confirmation.method]}` },
        element('saml:SubjectConfirmationData', {
          ...validityOf(confirmation),
          Recipient: confirmation.recipient,
          InResponseTo: confirmation.inResponseTo,
        }),
      ),
    ),
    element('saml:Conditions', validityOf(conditions), element('saml:AudienceRestriction', {}, ...audiences)),
    element(
      'saml:AuthnStatement',
      { AuthnInstant: toDateTime(signedInAt), SessionIndex: sessionIndex },
      element('saml:AuthnContext', {}, element('saml:AuthnContextClassRef', {}, context)),
    ),
    attributeStatement(attributes),
  );
}

/** An assertion is signed before it is encrypted, and a response after. */
export async function writeResponse(
  service: Service,
  draft: Draft,
  authentication: Authentication,
): Promise<Markup> {
  const { signatureLocation, encryptionCertificate } = service.saml;
  const assertion = writeAssertion(draft, authentication);
  const around = (content: Markup): Markup =>
    protocolMessage('Response', draft, statusOf(draft.status.code, draft.status), content);
  // Unsigned, so that nobody who reads the log can sign in with it.
  await logMessage(service, around(assertion).xml);
  const readable = around(signatureLocation === 'Assertion' ? await sign(service, assertion) : assertion);
  const response = encryptionCertificate ? await encryptAssertion(service, readable) : readable;
  return signatureLocation === 'Response' ? sign(service, response) : response;
}
