import { z } from 'zod';
import { isRefusal, type Refusal } from '@/lib/base/errors';
import { failure, NOT_THIS_BROWSER } from '@/lib/server/identity/federation/failure';

const errorSchema = z.object({ error: z.string(), error_description: z.string().optional() });

const CHECK_CLIENT = 'Check the client id, the client secret, and how the secret is sent.';

const remedies = new Map([
  ['access_denied', 'The person declined, or the provider does not let them use this client.'],
  ['invalid_client', CHECK_CLIENT],
  ['unauthorized_client', 'Allow the authorization code grant for this client at the provider.'],
  ['invalid_scope', 'Check the scopes.'],
  ['invalid_grant', 'The code had expired or been used, or the redirect address differs at the provider.'],
]);

/** What a provider's own error means, if that is what this is. */
export function describeError(answer: unknown): string | undefined {
  const said = errorSchema.safeParse(answer).data;
  if (!said) return undefined;
  const detail = said.error_description ? ` (${said.error_description.slice(0, 300)})` : '';
  return `"${said.error.slice(0, 100)}"${detail}. ${remedies.get(said.error) ?? "Look in the provider's own log."}`;
}

/** Some providers send an error with status 200. */
export async function requireAccepted(answer: Response, endpoint: 'token' | 'userinfo'): Promise<Response> {
  const body: unknown = await answer
    .clone()
    .json()
    .catch(() => undefined);
  const error = describeError(body);
  if (error) throw failure(`The ${endpoint} endpoint answered ${error}`);
  if (answer.ok && body) return answer;
  const remedy = answer.status === 401 && endpoint === 'token' ? CHECK_CLIENT : 'Check its address.';
  throw failure(
    `The ${endpoint} endpoint answered ${answer.status}${body ? '' : ', without JSON'}. ${remedy}`,
  );
}

const explanations: [RegExp, string][] = [
  [/"nonce"/, 'The ID token has the wrong nonce, so it was not made for this sign-in.'],
  [/value could not be parsed/, NOT_THIS_BROWSER],
  [/"iss"/, 'The answer names another issuer. Enter the issuer exactly as the provider writes it.'],
  [/"aud"|"azp"/, 'The ID token was made for another client. Check the client id.'],
  [/"exp"|"nbf"/, "The ID token has expired or is not valid yet. Check both servers' clocks."],
  [/"alg"/, 'The ID token is signed in a way that was not expected. Have the provider use RS256.'],
  [/"id_token"/, 'The provider sent no ID token. If it does not speak OpenID Connect, add it as OAuth 2.'],
  [/"sub"/, 'The userinfo endpoint and the ID token do not name the same person.'],
];

const wrapperSchema = z.object({ cause: z.object({ err: z.instanceof(Error) }) });

export function explainOAuthError(error: Error): Refusal {
  const inner = wrapperSchema.safeParse(error).data?.cause.err ?? error;
  if (isRefusal(inner)) return inner;
  const said = `${error.message} ${inner.message}`;
  const known = explanations.find(([pattern]) => pattern.test(said))?.[1];
  return failure(known ?? `The provider's answer could not be used: ${inner.message}.`, error);
}
