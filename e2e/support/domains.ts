import { eq } from 'drizzle-orm';
import { users } from '@/db/schema/identity';
import { inWorkspace } from '@/db/transactions';
import { findActiveUser } from '@/lib/server/access/load-actor';
import { addDomain, verifyDomain } from '@/lib/server/identity/domains/domains';
import { config } from '@/lib/server/platform/config';
import { withDatabase } from './fixtures';

/** Chromium takes every name below localhost for loopback, and for secure. */
export const newHost = (label = 'login') => `${label}.w${crypto.randomUUID().slice(0, 8)}.localhost`;

/** Gives the workspace a custom domain without asking DNS, and answers its origin on the shared server. */
export async function addVerifiedDomain({ workspaceId }, host) {
  // Read now, since with a DATABASE_URL the settings would demand the server's secret.
  config();
  await withDatabase(async () => {
    const admin = await inWorkspace(workspaceId, (transaction) =>
      findActiveUser(transaction, eq(users.role, 'admin')),
    );
    const { id, challenge } = await addDomain(admin, { host });
    await verifyDomain(admin, id, async () => [[challenge]]);
  });
  return Object.assign(new URL(JSON.parse(process.env.E2E).url), { hostname: host }).origin;
}
