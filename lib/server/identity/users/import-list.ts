import { z } from 'zod';
import { type Problem, Refusal } from '@/lib/base/errors';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { importUsers } from '@/lib/server/identity/migration/import-users';

/** Each takes tens of milliseconds to hash. */
const MOST_PLAIN_PASSWORDS = 1000;

const listSchema = z.object({
  users: z.array(z.record(z.string(), z.unknown())).min(1, 'List at least one user.'),
  encryptionScheme: maybe(z.string()),
  factor: maybe(z.number()),
  validateDbConstraints: maybe(z.boolean()),
});

/** A list with a faulty user is refused whole. A password that names no scheme is plain text. */
export async function importList(
  actor: Actor,
  input: unknown,
): Promise<{ imported: number; existing: number; warnings: Problem[] }> {
  requirePermission(actor, 'manage:identity');
  const { users, encryptionScheme = 'plain', factor, validateDbConstraints } = parseWith(listSchema, input);
  const isPlain = (user: Record<string, unknown>): boolean =>
    typeof user.password === 'string' && (user.encryptionScheme || encryptionScheme) === 'plain';
  if (users.filter(isPlain).length > MOST_PLAIN_PASSWORDS)
    throw Refusal.field('users', 'Send at most 1,000 plain passwords at once.');

  async function run(list: object[], dryRun: boolean) {
    const errors: Problem[] = [];
    const warnings: Problem[] = [];
    const entries = list.map((value) => ({ value, isAkamai: false, defaults: { encryptionScheme, factor } }));
    const { imported, existing, stopped } = await importUsers(actor, entries, {
      dryRun,
      onNote: ({ position, isError, message }) =>
        (isError ? errors : warnings).push({ name: `users.${position - 1}`, message }),
    });
    if (stopped) errors.push({ name: 'users', message: stopped });
    if (errors.length > 0) throw Refusal.of('invalid-input', errors);
    return { imported, existing, warnings };
  }

  const trial = await run(
    users.map((user) => (isPlain(user) ? { ...user, password: undefined } : user)),
    true,
  );
  if (validateDbConstraints && trial.existing > 0)
    throw Refusal.field('users', `The workspace already has ${trial.existing} of these users.`);
  return run(users, false);
}
