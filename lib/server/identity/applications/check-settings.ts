import { and, eq } from 'drizzle-orm';
import { lambdas } from '@/db/schema/federation';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { ApplicationSettings } from '@/lib/base/identity/application';
import { checkSamlSettings } from '@/lib/server/identity/saml-provider/check-settings';
import { selectApplications } from './find-application';

/** What a schema cannot see: that lambdas fit, and that a SAML request leads to one application. */
export async function checkSettings(
  transaction: Transaction,
  id: string,
  settings: ApplicationSettings,
): Promise<void> {
  for (const [part, type] of [
    ['oauth', 'JWTPopulate'],
    ['saml', 'SAMLv2Populate'],
  ] as const) {
    const lambdaId = settings[part].populateLambdaId;
    if (
      lambdaId &&
      (await transaction.$count(lambdas, and(eq(lambdas.id, lambdaId), eq(lambdas.type, type)))) === 0
    )
      throw Refusal.field(`${part}.populateLambdaId`, `Choose a lambda of the type ${type}.`);
  }
  const { saml } = settings;
  checkSamlSettings(saml);
  const others = saml.enabled
    ? (await selectApplications(transaction)).filter((other) => other.id !== id)
    : [];
  const twin = others.find(
    (other) => other.settings.saml.enabled && other.settings.saml.issuer === saml.issuer,
  );
  if (twin) throw Refusal.field('saml.issuer', `${twin.name} already has this issuer.`);
}
