import { and, eq, sql } from 'drizzle-orm';
import { consents } from '@/db/schema/issuer';
import { inWorkspace } from '@/db/transactions';
import type { Application } from '@/lib/base/identity/application';
import type { CustomScope } from '@/lib/base/identity/oauth';
import type { Texts } from '@/lib/base/texts/texts';
import type { Member } from '@/lib/server/identity/accounts/sessions';

export const AUTHORIZE_PATH = '/oauth2/authorize';

export const wordsOf = (query: URLSearchParams, name: string): string[] => [
  ...new Set(query.get(name)?.split(/\s+/).filter(Boolean)),
];

export const customScopesIn = ({ settings }: Application, query: URLSearchParams): CustomScope[] =>
  settings.scopes.filter(({ name }) => wordsOf(query, 'scope').includes(name));

export async function readConsent(
  { workspace, actor }: Member,
  applicationId: string,
): Promise<Map<string, boolean>> {
  const [row] = await inWorkspace(workspace.id, (transaction) =>
    transaction
      .select()
      .from(consents)
      .where(and(eq(consents.userId, actor.id), eq(consents.applicationId, applicationId))),
  );
  return new Map(Object.entries(row?.answers ?? {}));
}

/** Stores the answer to the authorization request at `path`, and gives the request to repeat. Null denies it. */
export async function answerConsent(
  member: Member,
  application: Application,
  path: string,
  allowed: string[] | null,
): Promise<string> {
  const query = new URLSearchParams(path.split('?')[1]);
  query.set(
    'prompt',
    wordsOf(query, 'prompt')
      .filter((word) => word !== 'consent')
      .join(' '),
  );
  if (allowed) {
    const answers = Object.fromEntries(
      customScopesIn(application, query).map(({ name, required }) => [
        name,
        required || allowed.includes(name),
      ]),
    );
    await inWorkspace(member.workspace.id, (transaction) =>
      transaction
        .insert(consents)
        .values({ userId: member.actor.id, applicationId: application.id, answers })
        .onConflictDoUpdate({
          target: [consents.userId, consents.applicationId],
          set: { answers: sql`consents.answers || excluded.answers` },
        }),
    );
  } else query.set('denied', 'yes');
  return `${AUTHORIZE_PATH}?${query}`;
}

/** FusionAuth's keys, from the most preferred: the application's, the workspace's, the theme's. */
export function consentKeys(
  part: 'message' | 'detail',
  scope: string,
  applicationId: string,
  workspaceId: string,
): string[] {
  return [`[{application}${applicationId}]`, `[{tenant}${workspaceId}]`, ''].map(
    (owner) => `${owner}{scope-${part}}${scope}`,
  );
}

export function describeScope(
  t: Pick<Texts, 'optional'>,
  scope: CustomScope,
  applicationId: string,
  workspaceId: string,
): { message: string; detail: string } {
  const lookUp = (part: 'message' | 'detail'): string | undefined =>
    consentKeys(part, scope.name, applicationId, workspaceId).map(t.optional).find(Boolean);
  return {
    message: lookUp('message') ?? (scope.defaultConsentMessage || scope.name),
    detail: lookUp('detail') ?? scope.defaultConsentDetail,
  };
}
