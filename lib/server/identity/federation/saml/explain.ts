import { isRefusal, type Refusal } from '@/lib/base/errors';
import { failure, NOT_THIS_BROWSER } from '@/lib/server/identity/federation/failure';

const explanations: [RegExp, string][] = [
  [/provider returned/, "The provider refused the sign-in. Look in the provider's own log."],
  [/has already been received/, 'This assertion has been used before. The person should start again.'],
  [
    /InResponseTo is missing/,
    'The provider began this sign-in itself. To allow that, turn on "Accept sign-ins that the provider begins".',
  ],
  [/InResponseTo/, NOT_THIS_BROWSER],
  [
    /signature/i,
    "The assertion is unsigned, was altered, or was signed with another key. Import the provider's current metadata, and have it sign its assertions.",
  ],
  [/audience/i, 'The assertion was made for another audience. Enter our entity id at the provider.'],
  [
    /expired|not yet valid|No valid subject confirmation/,
    "The assertion has expired or is not valid yet. Check both servers' clocks.",
  ],
  [/issuer/i, "The assertion names another issuer. Correct the provider's entity id here."],
  [/crypt|oaep|padding/i, 'The assertion could not be decrypted. Give the provider our certificate again.'],
];

export function explainSamlError(error: unknown): Refusal {
  if (isRefusal(error)) return error;
  const said = error instanceof Error ? error.message.slice(0, 400) : 'no reason given';
  const known = explanations.find(([pattern]) => pattern.test(said))?.[1];
  return failure(`${known ?? 'What the provider sent is not a usable SAML response.'} (${said})`, error);
}
