import { z } from 'zod';
import { users } from '@/db/schema/identity';
import { workspaces } from '@/db/schema/workspaces';
import { inWorkspace } from '@/db/transactions';
import { displayNameSchema } from '@/lib/base/display-name';
import { emailSchema } from '@/lib/base/email-address';
import { Refusal } from '@/lib/base/errors';
import { newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import { claimSlug, slugify } from '@/lib/base/slug';
import { say } from '@/lib/base/texts/bundles';
import type { UserActor } from '@/lib/server/access/actor';
import { spend } from '@/lib/server/access/rate-limits';
import { config } from '@/lib/server/platform/config';
import { isBreached } from './breached';
import { hashPassword, passwordSchema } from './passwords';

const newWorkspaceSchema = z.object({
  name: displayNameSchema,
  email: emailSchema,
  password: passwordSchema,
});

export const SIGN_UP_CLOSED =
  'This site does not take new workspaces. Ask its operator for one, or a colleague for an invitation.';

export interface CreatedWorkspace {
  slug: string;
  admin: UserActor;
}

/** Makes a workspace with its first admin. */
export async function createWorkspace(
  input: unknown,
  options: { emailVerified: boolean },
): Promise<CreatedWorkspace> {
  const { name, email, password } = parseWith(newWorkspaceSchema, input);
  const passwordHash = await hashPassword(password);
  const admin: UserActor = {
    kind: 'user',
    workspaceId: newId(),
    id: newId(),
    role: 'admin',
    groupIds: [],
    appIds: [],
  };
  return inWorkspace(admin.workspaceId, async (transaction) => {
    const slug = await claimSlug(slugify(name, 'workspace'), async (candidate) => {
      const [claimed] = await transaction
        .insert(workspaces)
        .values({ id: admin.workspaceId, slug: candidate, name })
        .onConflictDoNothing({ target: workspaces.slug })
        .returning();
      return claimed?.slug;
    });
    const emailVerifiedAt = options.emailVerified ? new Date() : null;
    await transaction
      .insert(users)
      .values({ id: admin.id, email, emailVerifiedAt, passwordHash, role: admin.role });
    return { slug, admin };
  });
}

export async function signUp(input: unknown, address: string): Promise<CreatedWorkspace> {
  if (!config().isSignUpOpen) throw new Refusal('forbidden', SIGN_UP_CLOSED);
  // A mistyped form costs nothing of the allowance.
  const { password } = parseWith(newWorkspaceSchema, input);
  if (await isBreached(password)) throw Refusal.field('password', say('problem.password-breached'));
  await spend(
    [{ key: ['sign-up', address], limit: config().limits.signUpsPerAddress, windowSeconds: 3600 }],
    'Too many workspaces have been created from your network.',
  );
  return createWorkspace(input, { emailVerified: false });
}
