import { z } from 'zod';

const whole = (least: number, most: number) => {
  const message = `Enter a whole number from ${least} to ${most}.`;
  return z.int(message).min(least, message).max(most, message);
};

export const secondFactorLabels = {
  optional: 'Each user decides',
  admins: 'Required of admins',
  everyone: 'Required of everyone',
} as const;

export const breachLabels = {
  refuse: 'Refuse them when they are chosen',
  change: 'Also make their users change them at sign-in',
  off: 'Do not check',
} as const;

/** A workspace's rules for signing in. */
export const policySchema = z.object({
  /** By default more than one network address gets to try, so a lone stranger cannot keep anyone out. */
  lockOutAttempts: whole(3, 100).default(25),
  lockOutMinutes: whole(1, 10_080).default(15),
  minimumLength: whole(8, 64).default(8),
  /** 0 for never. */
  passwordDays: whole(0, 3650).default(0),
  breached: z.enum(['refuse', 'change', 'off']).default('refuse'),
  requiresVerifiedEmail: z.boolean().default(false),
  secondFactor: z.enum(['optional', 'admins', 'everyone']).default('optional'),
  magicLinks: z.boolean().default(true),
  passkeys: z.boolean().default(true),
});

export type Policy = z.output<typeof policySchema>;
