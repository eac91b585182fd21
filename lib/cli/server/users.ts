import { open } from 'node:fs/promises';
import { eq } from 'drizzle-orm';
import { lookUpWorkspace } from '@/db/lookups';
import { users } from '@/db/schema/identity';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { describeImport } from '@/lib/base/identity/migration';
import type { UserActor } from '@/lib/server/access/actor';
import { findActiveUser } from '@/lib/server/access/load-actor';
import { listApplications } from '@/lib/server/identity/applications/applications';
import { importUsers } from '@/lib/server/identity/migration/import-users';
import { readEntries } from '@/lib/server/identity/migration/read-entries';
import { selectUserByLogin } from '@/lib/server/identity/users/find-user';
import { makePasswordLink, resetSecondFactor } from '@/lib/server/identity/users/manage-user';
import { closeQueue } from '@/lib/server/platform/queue/queue';
import { openDatabase } from './open-database';

/** The operator acts in the name of one of the workspace's admins. */
async function asAdmin(slug: string, work: (admin: UserActor) => Promise<void>): Promise<void> {
  const database = await openDatabase();
  try {
    const workspace = await lookUpWorkspace(slug);
    const admin =
      workspace &&
      (await inWorkspace(workspace.id, (transaction) =>
        findActiveUser(transaction, eq(users.role, 'admin')),
      ));
    if (!admin)
      throw new Refusal(
        'not-found',
        `There is no workspace "${slug}". Give its slug, as in /login?workspace=slug.`,
      );
    await work(admin);
  } finally {
    await closeQueue();
    await database.close();
  }
}

async function applicationCalled(admin: UserActor, wanted: string): Promise<string> {
  const all = await listApplications(admin);
  const [found, another] = all.filter(({ id, name }) =>
    [id, name.toLowerCase()].includes(wanted.toLowerCase()),
  );
  if (found && !another) return found.id;
  const listed = all.map(({ id, name }) => `${name} (${id})`).join(', ') || 'none';
  throw new Refusal('not-found', `"${wanted}" does not name one application. The workspace has: ${listed}.`);
}

interface ImportFlags {
  workspace: string;
  application?: string;
  dryRun?: boolean;
  json?: boolean;
}

export async function usersImport(
  path: string,
  { workspace, application, dryRun = false, json }: ImportFlags,
): Promise<void> {
  const file = await open(path).catch((cause) => {
    throw new Refusal('not-found', `${path} cannot be read: ${cause.code}.`, { cause });
  });
  await asAdmin(workspace, async (admin) => {
    const report = await importUsers(admin, readEntries(file.createReadStream({ autoClose: false })), {
      dryRun,
      applicationId: application && (await applicationCalled(admin, application)),
      onNote: (note) =>
        console.error(
          json
            ? JSON.stringify(note)
            : `User ${note.position}, ${note.email}: ${note.isError ? 'refused. ' : ''}${note.message}`,
        ),
    });
    console.log(
      json ? JSON.stringify(report) : [describeImport(report), report.stopped].filter(Boolean).join('\n'),
    );
    if (report.failed > 0 || report.stopped) process.exitCode = 1;
  }).finally(() => file.close());
}

export function usersRecover({ workspace, email }: { workspace: string; email: string }): Promise<void> {
  return asAdmin(workspace, async (admin) => {
    const user = await inWorkspace(admin.workspaceId, (transaction) => selectUserByLogin(transaction, email));
    if (!user) throw new Refusal('not-found', `The workspace has no user ${email}.`);
    await resetSecondFactor(admin, user.id);
    console.log((await makePasswordLink(admin, user.id)).url);
  });
}
