import { like, sql, TransactionRollbackError } from 'drizzle-orm';
import { identityStates } from '@/db/schema/accounts';
import { groups } from '@/db/schema/people';
import { inWorkspace } from '@/db/transactions';
import { isRefusal } from '@/lib/base/errors';
import type { ImportNote, UserImportReport } from '@/lib/base/identity/migration';
import { newId } from '@/lib/base/ids';
import { toStorableText } from '@/lib/base/storable-text';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { findApplication, selectApplications } from '@/lib/server/identity/applications/find-application';
import { selectProviders } from '@/lib/server/identity/federation/provider';
import { inSeconds } from '@/lib/server/identity/states';
import { digest } from '@/lib/server/platform/secrets';
import { type Destination, type PreparedUser, prepareUser } from './prepare-user';
import type { Entry } from './read-entries';
import { namesOf, storeUsers } from './store-users';

const BATCH = 500;

export interface ImportOptions {
  dryRun: boolean;
  applicationId?: string;
  onNote: (note: ImportNote) => void;
}

const mainName = ({ values }: PreparedUser): string => namesOf(values)[0] ?? '';

function nameIn(value: unknown): string {
  const { email, username }: Record<string, unknown> = Object(value);
  return toStorableText(String([email, username].find((name) => typeof name === 'string') ?? '')).slice(
    0,
    254,
  );
}

/** One run over a file. It holds one batch at a time, and keeps the names that it has seen in the database. */
class Run {
  readonly report: UserImportReport;
  private readonly prefix = `import ${newId()} `;
  private batch: PreparedUser[] = [];

  constructor(
    private readonly actor: Actor,
    private readonly destination: Destination,
    private readonly options: ImportOptions,
  ) {
    this.report = { dryRun: options.dryRun, read: 0, imported: 0, existing: 0, failed: 0, warned: 0 };
  }

  async add(entry: Entry): Promise<void> {
    const position = ++this.report.read;
    try {
      this.batch.push(await prepareUser(entry, position, this.destination));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.fail(position, nameIn(entry.value), error.message);
    }
    if (this.batch.length >= BATCH) await this.flush();
  }

  async flush(): Promise<void> {
    const batch = await this.withoutRepeats(this.batch.splice(0));
    if (batch.length === 0) return;
    let added: PreparedUser[] = [];
    // A dry run does all that a real one does, and then takes it back.
    await inWorkspace(this.actor.workspaceId, async (transaction) => {
      added = await storeUsers(transaction, this.actor, batch);
      if (this.options.dryRun) transaction.rollback();
    }).catch((error) => {
      if (!(error instanceof TransactionRollbackError)) throw error;
    });
    this.report.imported += added.length;
    this.report.existing += batch.length - added.length;
    for (const user of added.filter(({ warnings }) => warnings.length > 0)) {
      this.report.warned++;
      this.options.onNote({
        position: user.position,
        email: mainName(user),
        isError: false,
        message: user.warnings.join(' '),
      });
    }
  }

  async close(): Promise<void> {
    const { dryRun, imported, existing, failed } = this.report;
    await inWorkspace(this.actor.workspaceId, async (transaction) => {
      await transaction.delete(identityStates).where(like(identityStates.key, `${this.prefix}%`));
      const detail = `${imported} imported, ${existing} already here, ${failed} refused`;
      if (!dryRun) await audit(transaction, this.actor, { action: 'users.imported', detail });
    });
  }

  private fail(position: number, email: string, message: string): void {
    this.report.failed++;
    this.options.onNote({ position, email, isError: true, message });
  }

  private async withoutRepeats(batch: PreparedUser[]): Promise<PreparedUser[]> {
    if (batch.length === 0) return batch;
    const keysOf = (user: PreparedUser): string[] =>
      [mainName(user), user.values.id].map((name) => this.prefix + digest(name));
    const rows = await inWorkspace(this.actor.workspaceId, (transaction) =>
      transaction.execute<{ key: string }>(sql`
        insert into identity_states (key, encrypted_value, expires_at)
        select key, '', ${inSeconds(86_400).toISOString()} from unnest(string_to_array(${batch.flatMap(keysOf).join(',')}, ',')) as key
        on conflict do nothing returning key`),
    );
    const unseen = new Set(rows.map(({ key }) => key));
    return batch.filter((user) => {
      const isFirst = keysOf(user)
        .map((key) => unseen.delete(key))
        .every(Boolean);
      if (!isFirst)
        this.fail(user.position, mainName(user), 'An earlier user in the file has the same address or id.');
      return isFirst;
    });
  }
}

/** Each batch is stored as it is read. Users who are here already are left alone, so a run can be repeated. */
export async function importUsers(
  actor: Actor,
  entries: AsyncIterable<Entry> | Entry[],
  options: ImportOptions,
): Promise<UserImportReport> {
  requirePermission(actor, 'manage:identity');
  const destination = await inWorkspace(actor.workspaceId, async (transaction) => ({
    applicationId: options.applicationId
      ? (await findApplication(transaction, options.applicationId)).id
      : undefined,
    applications: await selectApplications(transaction),
    providers: await selectProviders(transaction),
    groupIds: (await transaction.select({ id: groups.id }).from(groups)).map(({ id }) => id),
  }));
  const run = new Run(actor, destination, options);
  const stop = (error: unknown): void => {
    if (!isRefusal(error)) throw error;
    run.report.stopped ??= error.message;
  };
  try {
    try {
      for await (const entry of entries) await run.add(entry);
    } catch (error) {
      stop(error);
    }
    await run.flush().catch(stop);
  } finally {
    await run.close();
  }
  if (run.report.read === 0)
    run.report.stopped ??=
      'The file has no users. It should be a list, or hold one under "results" or "users".';
  return run.report;
}
