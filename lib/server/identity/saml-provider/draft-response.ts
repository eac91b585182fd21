import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { findLambda } from '@/lib/server/identity/lambdas/lambdas';
import { runLambda } from '@/lib/server/identity/lambdas/run-lambda';
import { findUser } from '@/lib/server/identity/users/find-user';
import { describeUser, type UserResource } from '@/lib/server/identity/users/user-resource';
import type { LoginRequest } from './login-request';
import type { Service } from './service';
import { nameIdFormats, newXmlId } from './write-xml';

const CLAIMS = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims';
const VALID_MILLISECONDS = 5 * 60_000;
const CLOCK_SKEW_MILLISECONDS = 60_000;

const attributeNames = [
  ['id', 'id'],
  ['birthDate', `${CLAIMS}/dateofbirth`, 'birth_date', 'date_of_birth'],
  ['email', `${CLAIMS}/emailaddress`, 'email'],
  ['firstName', `${CLAIMS}/givenname`, 'first_name'],
  ['fullName', `${CLAIMS}/name`, 'name', 'full_name'],
  ['lastName', `${CLAIMS}/surname`, 'last_name'],
  ['mobilePhone', `${CLAIMS}/mobilephone`, 'mobile_phone'],
] as const;

const instant = z.number().min(0).max(Date.UTC(9999, 0));
const validity = { notBefore: instant.nullish(), notOnOrAfter: instant.nullish() };
const word = z.string().regex(/^\w+$/);
const scalar = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const values = z.preprocess(
  (given) => [given].flat().filter((value) => value !== null && value !== undefined),
  z.array(scalar),
);

/** The `samlResponse` of a populate lambda, in FusionAuth's shape. */
const draftSchema = z.object({
  id: z.string().regex(/^[A-Za-z_][\w.-]*$/),
  issuer: z.string().min(1),
  issueInstant: instant,
  destination: z.string(),
  inResponseTo: z.string().nullish(),
  status: z.object({ code: word, message: z.string().nullish() }),
  assertion: z.object({
    issuer: z.string().min(1),
    attributes: z.record(z.string().min(1), values),
    conditions: z.object({ audiences: z.array(z.string()).min(1), ...validity }),
    subject: z.object({
      nameIDs: z.array(
        z.object({ format: z.string().max(500), id: scalar.pipe(z.string().max(500)).nullish() }),
      ),
      confirmation: z.object({
        method: z.enum(['Bearer', 'HolderOfKey', 'SenderVouches']),
        recipient: z.string(),
        inResponseTo: z.string().nullish(),
        ...validity,
      }),
    }),
  }),
});

export type Draft = z.output<typeof draftSchema>;

export interface NameId {
  format: string;
  id: string;
}

function plainDraft({ entityId, saml }: Service, request: LoginRequest, user: UserResource): Draft {
  const { acsUrl, inResponseTo = null, nameIdFormat } = request;
  const now = Date.now();
  const notOnOrAfter = now + VALID_MILLISECONDS;
  const attributes = attributeNames.flatMap(([field, ...names]) =>
    user[field] ? names.map((name) => [name, [user[field]]]) : [],
  );
  return {
    id: newXmlId(),
    issuer: entityId,
    issueInstant: now,
    destination: acsUrl,
    inResponseTo,
    status: { code: 'Success', message: null },
    assertion: {
      issuer: entityId,
      attributes: Object.fromEntries(attributes),
      conditions: {
        audiences: [saml.audience || saml.issuer],
        notBefore: now - CLOCK_SKEW_MILLISECONDS,
        notOnOrAfter,
      },
      subject: {
        nameIDs: [
          { format: nameIdFormats[nameIdFormat], id: nameIdFormat === 'persistent' ? user.id : user.email },
        ],
        confirmation: { method: 'Bearer', recipient: acsUrl, inResponseTo, notBefore: null, notOnOrAfter },
      },
    },
  };
}

/** What is to be said of a user, after the application's lambda has had its turn. */
export async function draftResponse(
  service: Service,
  request: LoginRequest,
  userId: string,
): Promise<{ draft: Draft; nameId: NameId }> {
  const { workspace, application, saml } = service;
  const { user, emailIsClaimed, lambda } = await inWorkspace(workspace.id, async (transaction) => {
    const row = await findUser(transaction, userId);
    return {
      user: await describeUser(transaction, row),
      emailIsClaimed: row.emailIsClaimed,
      lambda: saml.populateLambdaId ? await findLambda(transaction, saml.populateLambdaId) : undefined,
    };
  });
  // A service takes an address as proof of who someone is, and a claimed one may be someone else's.
  const plain = plainDraft(service, request, emailIsClaimed ? { ...user, email: undefined } : user);
  const registration =
    user.registrations.find(({ applicationId }) => applicationId === application.id) ?? null;
  const [draft] = lambda
    ? await runLambda(workspace.id, lambda, [plain, user, registration], z.tuple([draftSchema], z.unknown()))
    : [plain];
  const [{ format, id } = {}] = draft.assertion.subject.nameIDs;
  if (format === undefined || !id)
    throw new Refusal(
      'forbidden',
      `${application.name} knows people by their email address, and this account has no confirmed one. Add or confirm one on your account page.`,
    );
  return { draft, nameId: { format, id } };
}
