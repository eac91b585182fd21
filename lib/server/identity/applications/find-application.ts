import { eq, type SQL, sql } from 'drizzle-orm';
import { applications } from '@/db/schema/applications';
import { apps } from '@/db/schema/apps';
import { applicationIds } from '@/db/schema/installation';
import { workspaces } from '@/db/schema/workspaces';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { type Application, applicationSettingsSchema } from '@/lib/base/identity/application';
import { isId } from '@/lib/base/ids';

const name = sql<string>`coalesce(${apps.name}, ${applications.name})`;

export async function selectApplications(transaction: Transaction, condition?: SQL): Promise<Application[]> {
  const { id, active, roles, settings, data, createdAt } = applications;
  const path = sql<string | null>`'/a/' || ${workspaces.slug} || '/' || ${apps.slug}`;
  const rows = await transaction
    .select({ id, name, path, active, roles, settings, data, createdAt })
    .from(applications)
    .innerJoin(workspaces, eq(workspaces.id, applications.workspaceId))
    .leftJoin(apps, eq(apps.id, applications.appId))
    .where(condition)
    .orderBy(sql`lower(${name})`, id);
  return rows.map((row) => ({ ...row, settings: applicationSettingsSchema.parse(row.settings) }));
}

export async function selectApplication(
  transaction: Transaction,
  id: string | undefined,
): Promise<Application | undefined> {
  return id && isId(id) ? (await selectApplications(transaction, eq(applications.id, id)))[0] : undefined;
}

export async function findApplication(transaction: Transaction, id: string): Promise<Application> {
  const application = await selectApplication(transaction, id);
  if (!application) throw new Refusal('not-found', 'There is no such application.');
  return application;
}

/** For a change that starts from what is stored. */
export async function lockApplication(transaction: Transaction, id: string): Promise<Application> {
  if (isId(id))
    await transaction
      .select({ id: applications.id })
      .from(applications)
      .where(eq(applications.id, id))
      .for('no key update');
  return findApplication(transaction, id);
}

export async function insertApplication(
  transaction: Transaction,
  values: typeof applications.$inferInsert,
): Promise<void> {
  const claimed = await transaction
    .insert(applicationIds)
    .values({ id: values.id })
    .onConflictDoNothing()
    .returning();
  if (claimed.length === 0)
    throw Refusal.field('id', 'An application has, or once had, this id. Choose another.');
  await transaction.insert(applications).values(values);
}
