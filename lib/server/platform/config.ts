import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';
import type { Limits } from '@/lib/base/limits';
import { singleton } from '@/lib/base/singleton';
import {
  type BucketSettings,
  bucketVariables,
  checkBucketVariables,
  toBucketSettings,
} from './bucket/bucket-settings';
import { type MailSettings, mailVariables, toMailSettings } from './mail/mail-settings';
import { type Allowance, readAllowance } from './outbound-http/allow-list';
import { type ProcessSettings, processVariables, toProcessSettings } from './process-settings';
import { readLimits, type Variables } from './read-limits';
import { wholeNumber } from './whole-number';

const logLevels = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export interface Config extends ProcessSettings {
  port: number;
  host: string;
  /** The public origin, with no trailing slash. */
  url: string;
  databaseUrl: string | undefined;
  dataFolder: string;
  secret: string | undefined;
  /** Decrypts, and never encrypts. */
  previousSecret: string | undefined;
  trustedProxies: number;
  /** Whether anyone may make a workspace in the browser. */
  isSignUpOpen: boolean;
  logLevel: (typeof logLevels)[number];
  hyperformulaKey: string | undefined;
  outboundAllow: Allowance[];
  mail: MailSettings;
  bucket: BucketSettings | undefined;
  /** In place of DocuSign's own account servers. */
  docusignUrl: string | undefined;
  gotenbergUrl: string | undefined;
  /** A service with the range API of Pwned Passwords, asked besides the offline list. */
  breachUrl: string | undefined;
  limits: Limits;
}

function isOrigin(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

const allowListSchema = z.string().transform((list, context) =>
  (list.match(/[^\s,]+/g) ?? []).flatMap((entry) => {
    const allowance = readAllowance(entry);
    if (!allowance)
      context.addIssue(`has "${entry}", which is no host name, address or range like 10.0.0.0/8`);
    return allowance ?? [];
  }),
);

const settingsSchema = z
  .object({
    PORT: wholeNumber(1, 65_535).default(3000),
    HOST: z.string().default('127.0.0.1'),
    SHEETWRIGHT_URL: z
      .string()
      .refine(isOrigin, 'must be an http or https address with no path, such as https://apps.example.com')
      .optional(),
    DATABASE_URL: z
      .string()
      .regex(
        /^postgres(ql)?:\/\//,
        'must be a Postgres address, such as postgres://user:password@host/database',
      )
      .optional(),
    SHEETWRIGHT_DATA_DIR: z.string().optional(),
    SHEETWRIGHT_SECRET: z.string().min(32, 'must have at least 32 characters').optional(),
    SHEETWRIGHT_PREVIOUS_SECRET: z.string().min(32, 'must have at least 32 characters').optional(),
    ...processVariables,
    SHEETWRIGHT_SIGN_UP: z.enum(['open', 'closed'], 'must be open or closed').default('open'),
    SHEETWRIGHT_TRUSTED_PROXIES: wholeNumber(0, 10).default(0),
    SHEETWRIGHT_OUTBOUND_ALLOW: allowListSchema.default([]),
    ...mailVariables,
    ...bucketVariables,
    SHEETWRIGHT_DOCUSIGN_URL: z
      .string()
      .refine(isOrigin, 'must be an http or https address with no path')
      .optional(),
    SHEETWRIGHT_GOTENBERG_URL: z
      .url({ protocol: /^https?$/, error: 'must be an http or https address' })
      .optional(),
    SHEETWRIGHT_BREACH_URL: z
      .url({ protocol: /^https?$/, error: 'must be an http or https address' })
      .optional(),
    SHEETWRIGHT_LOG_LEVEL: z.enum(logLevels, `must be one of ${logLevels.join(', ')}`).default('info'),
    SHEETWRIGHT_HYPERFORMULA_KEY: z.string().optional(),
  })
  .refine((settings) => !settings.DATABASE_URL || settings.SHEETWRIGHT_SECRET, {
    path: ['SHEETWRIGHT_SECRET'],
    message: 'is required with DATABASE_URL; make one with `openssl rand -base64 32` and keep it',
  })
  .superRefine(checkBucketVariables);

function defaultDataFolder(variables: Variables): string {
  return join(variables.XDG_DATA_HOME ?? join(homedir(), '.local/share'), 'sheetwright');
}

/** Checks the settings, and refuses with a line for each wrong one. An empty variable counts as unset. */
export function readConfig(allVariables: Variables): Config {
  const variables = Object.fromEntries(Object.entries(allVariables).filter(([, value]) => value));
  const parsed = settingsSchema.safeParse(variables);
  if (!parsed.success) {
    const lines = parsed.error.issues.map((issue) => `${issue.path.join('.')} ${issue.message}.`);
    throw new Refusal('invalid-settings', lines.join('\n'));
  }
  const settings = parsed.data;
  const url = new URL(settings.SHEETWRIGHT_URL ?? `http://localhost:${settings.PORT}`).origin;
  return {
    port: settings.PORT,
    host: settings.HOST,
    url,
    databaseUrl: settings.DATABASE_URL,
    dataFolder: resolve(
      /* turbopackIgnore: true */ settings.SHEETWRIGHT_DATA_DIR ?? defaultDataFolder(variables),
    ),
    secret: settings.SHEETWRIGHT_SECRET,
    previousSecret: settings.SHEETWRIGHT_PREVIOUS_SECRET,
    ...toProcessSettings(settings),
    isSignUpOpen: settings.SHEETWRIGHT_SIGN_UP === 'open',
    trustedProxies: settings.SHEETWRIGHT_TRUSTED_PROXIES,
    outboundAllow: settings.SHEETWRIGHT_OUTBOUND_ALLOW,
    mail: toMailSettings(settings, url),
    bucket: toBucketSettings(settings),
    docusignUrl: settings.SHEETWRIGHT_DOCUSIGN_URL,
    logLevel: settings.SHEETWRIGHT_LOG_LEVEL,
    hyperformulaKey: settings.SHEETWRIGHT_HYPERFORMULA_KEY,
    gotenbergUrl: settings.SHEETWRIGHT_GOTENBERG_URL,
    breachUrl: settings.SHEETWRIGHT_BREACH_URL,
    limits: readLimits(variables),
  };
}

const current = singleton<{ config?: Config }>('config', () => ({}));

export function config(): Config {
  const holder = current();
  holder.config ??= readConfig(process.env);
  return holder.config;
}

/** Changes settings for this process, as the launcher does once the embedded database has an address. */
export function overrideSettings(variables: Record<string, string>): void {
  Object.assign(process.env, variables);
  current().config = readConfig(process.env);
}
