import { randomBytes } from 'node:crypto';
import { and, eq, sql } from 'drizzle-orm';
import { Secret, TOTP } from 'otpauth';
import { renderSVG } from 'uqr';
import { users } from '@/db/schema/identity';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { say } from '@/lib/base/texts/bundles';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { refund, spend } from '@/lib/server/access/rate-limits';
import { asSelf, findUser, lockUser, type UserRow } from '@/lib/server/identity/users/find-user';
import { changeUser } from '@/lib/server/identity/users/store-user';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, digest, encrypt } from '@/lib/server/platform/secrets';

const RECOVERY_CODES = 10;
const WRONG_CODES = 5;

export const newTotpSecret = (): string => new Secret({ size: 20 }).base32;

/** A picture for an authenticator app to scan, as a data address. */
export function totpPicture(secret: string, issuer: string, label: string): string {
  const uri = new TOTP({ secret, issuer: issuer.replaceAll(':', ' '), label }).toString();
  return `data:image/svg+xml;base64,${Buffer.from(renderSVG(uri, { border: 3 })).toString('base64')}`;
}

const plain = (code: unknown): string =>
  String(code ?? '')
    .replace(/[\s-]/g, '')
    .toUpperCase();

/** The period that a code belongs to. One either side of now is accepted, for clocks that are a little off. */
function periodOf(secret: string, code: string): number | undefined {
  const totp = new TOTP({ secret });
  const timestamp = Date.now();
  const delta = /^\d{6}$/.test(code) ? totp.validate({ token: code, timestamp, window: 1 }) : null;
  return delta === null ? undefined : totp.counter({ timestamp }) + delta;
}

const wrongCode = (): Refusal => Refusal.field('code', say('problem.wrong-code'));

const hashOf = (userId: string, code: string): string => digest(`${userId} ${plain(code)}`);

/** Each has 80 random bits, so a fast hash keeps it safe. */
function newRecoveryCodes(): string[] {
  return Array.from({ length: RECOVERY_CODES }, () =>
    new Secret({ buffer: new Uint8Array(randomBytes(10)).buffer }).base32.replace(/.{4}(?!$)/g, '$&-'),
  );
}

export async function replaceRecoveryCodes(transaction: Transaction, userId: string): Promise<string[]> {
  const codes = newRecoveryCodes();
  const recoveryCodeHashes = codes.map((code) => hashOf(userId, code));
  await transaction.update(users).set({ recoveryCodeHashes }).where(eq(users.id, userId));
  return codes;
}

/** Turns the second factor on once a code shows that the app has the secret. Answers the recovery codes. */
export async function enrol(
  workspaceId: string,
  userId: string,
  secret: string,
  code: unknown,
): Promise<string[]> {
  const totpPeriod = periodOf(secret, plain(code));
  if (totpPeriod === undefined) throw wrongCode();
  const totpSecret = await encrypt(secret, purposes.totpSecret);
  return inWorkspace(workspaceId, async (transaction) => {
    const user = await lockUser(transaction, userId);
    if (user.totpSecret) throw new Refusal('conflict', say('problem.start-again'));
    await changeUser(transaction, asSelf(user), user, { totpSecret, totpPeriod });
    await audit(transaction, asSelf(user), {
      action: 'account.secured',
      detail: 'Added an authenticator app',
    });
    return replaceRecoveryCodes(transaction, userId);
  });
}

export function removeSecondFactor(transaction: Transaction, actor: Actor, user: UserRow): Promise<UserRow> {
  return changeUser(transaction, actor, user, { totpSecret: null, totpPeriod: null, recoveryCodeHashes: [] });
}

/** Each code, from the app or for recovery, works once. */
async function spendCode(transaction: Transaction, userId: string, code: string): Promise<boolean> {
  const { totpSecret } = await findUser(transaction, userId);
  if (!totpSecret) return false;
  const totpPeriod = periodOf(await decrypt(totpSecret, purposes.totpSecret), code);
  const hash = hashOf(userId, code);
  const [changes, isUnused] =
    totpPeriod === undefined
      ? [
          { recoveryCodeHashes: sql`array_remove(recovery_code_hashes, ${hash})` },
          sql`${hash} = any(recovery_code_hashes)`,
        ]
      : [{ totpPeriod }, sql`coalesce(totp_period, 0) < ${totpPeriod}`];
  const used = await transaction
    .update(users)
    .set(changes)
    .where(and(eq(users.id, userId), isUnused))
    .returning({ id: users.id });
  return used.length > 0;
}

export async function proveSecondFactor(workspaceId: string, userId: string, code: unknown): Promise<void> {
  const allowances = [{ key: ['wrong codes', userId], limit: WRONG_CODES, windowSeconds: 15 * 60 }];
  await spend(allowances, say('problem.too-many-codes'));
  if (!(await inWorkspace(workspaceId, (transaction) => spendCode(transaction, userId, plain(code)))))
    throw wrongCode();
  await refund(allowances);
}
