import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { domains } from '@/db/schema/issuer';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { isId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { randomSecret } from '@/lib/server/platform/secrets';
import { askDns, challengeName, type ResolveText, requireChallenge } from './challenge';
import { readHostName } from './host-name';
import { originOfDomain } from './site';

const MOST_DOMAINS = 20;

export interface Domain {
  id: string;
  host: string;
  origin: string;
  isVerified: boolean;
  /** The name of the TXT record that must hold the challenge. */
  recordName: string;
  challenge: string;
}

const toDomain = ({ id, host, challenge, verifiedAt }: typeof domains.$inferSelect): Domain => ({
  id,
  host,
  origin: originOfDomain(host),
  isVerified: verifiedAt !== null,
  recordName: challengeName(host),
  challenge,
});

async function findDomain(transaction: Transaction, id: string): Promise<Domain> {
  const [row] = isId(id) ? await transaction.select().from(domains).where(eq(domains.id, id)) : [];
  if (!row) throw new Refusal('not-found', 'There is no such domain.');
  return toDomain(row);
}

export async function listDomains(actor: Actor): Promise<Domain[]> {
  requirePermission(actor, 'manage:identity');
  const rows = await inWorkspace(actor.workspaceId, (transaction) =>
    transaction.select().from(domains).orderBy(domains.host),
  );
  return rows.map(toDomain);
}

/** A claim serves nothing until it is verified, and keeps nobody else from making the same one. */
export async function addDomain(actor: Actor, input: unknown): Promise<Domain> {
  requirePermission(actor, 'manage:identity');
  const host = readHostName(parseWith(z.object({ host: z.string() }), input).host);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    if ((await transaction.$count(domains)) >= MOST_DOMAINS)
      throw new Refusal('limit-exceeded', `A workspace can have ${MOST_DOMAINS} domains. Remove one first.`);
    const [row] = await transaction
      .insert(domains)
      .values({ host, challenge: randomSecret() })
      .onConflictDoNothing()
      .returning();
    if (!row) throw Refusal.field('host', `${host} has been added already.`);
    await audit(transaction, actor, { action: 'domain.changed', detail: `Added ${host}` });
    return toDomain(row);
  });
}

const isUniqueViolation = (error: unknown): boolean =>
  z.object({ cause: z.object({ code: z.literal('23505') }) }).safeParse(error).success;

export async function verifyDomain(
  actor: Actor,
  id: string,
  resolveText: ResolveText = askDns,
): Promise<void> {
  requirePermission(actor, 'manage:identity');
  const domain = await inWorkspace(actor.workspaceId, (transaction) => findDomain(transaction, id));
  if (domain.isVerified) return;
  await requireChallenge(domain, resolveText);
  await inWorkspace(actor.workspaceId, async (transaction) => {
    await findDomain(transaction, id);
    await transaction.update(domains).set({ verifiedAt: new Date() }).where(eq(domains.id, id));
    await audit(transaction, actor, { action: 'domain.changed', detail: `Verified ${domain.host}` });
  }).catch((cause) => {
    if (!isUniqueViolation(cause)) throw cause;
    throw new Refusal('conflict', `Another workspace has verified ${domain.host}. Remove it there first.`, {
      cause,
    });
  });
}

export async function removeDomain(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const { host } = await findDomain(transaction, id);
    await transaction.delete(domains).where(eq(domains.id, id));
    await audit(transaction, actor, { action: 'domain.changed', detail: `Removed ${host}` });
  });
}
