import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';
import { type Lambda, lambdaKinds } from '@/lib/base/identity/lambda';
import { hookFetch } from '@/lib/server/custom-actions/call/hook-fetch';
import { logEvents, type NewEvent } from '@/lib/server/identity/settings/event-log';
import { runInSandbox } from '@/lib/server/platform/sandbox/run-in-sandbox';

/** A lambda has no use for warnings, so that level carries `console.debug`. */
const levels = { log: 'info', warn: 'debug', error: 'error' } as const;

// As in FusionAuth, a lambda is a plain script rather than a strict module, and its fetch answers at once.
const DRIVER = `async (_module, host, { body, name, debug, operands }) => {
  const { log, warn } = console;
  Object.assign(console, { warn: log, debug: debug ? warn : () => {} });
  globalThis.Headers = class extends Map {
    constructor(given = {}) { super(Array.isArray(given) || given instanceof Map ? given : Object.entries(given)); }
    append(key, value) { this.set(key, this.has(key) ? this.get(key) + ', ' + value : value); }
  };
  globalThis.fetch = (url, { method, headers, body } = {}) => {
    const answer = host.call('fetch', { url, method, body, headers: Object.fromEntries(new Headers(headers)) });
    return { status: answer.status, headers: Object.fromEntries(answer.headers), body: answer.text };
  };
  try {
    const lambda = (0, eval)(body + '\\n;typeof ' + name + ' === "function" && ' + name);
    if (!lambda) return { fault: 'It has no function called ' + name + '.' };
    if (operands) await lambda(...operands);
    return { operands };
  } catch (error) {
    const line = /<input>:(\\d+)/.exec(error?.stack)?.[1];
    return { fault: (line ? 'Line ' + line + ': ' : '') + String(error) };
  }
}`;

const resultSchema = z.object({ fault: z.string().optional(), operands: z.array(z.unknown()).optional() });

async function evaluate(
  workspaceId: string,
  { body, type, debug, name: source }: Omit<Lambda, 'id'>,
  operands?: unknown[],
) {
  const outcome = await runInSandbox({
    workspaceId,
    source: '',
    driver: DRIVER,
    input: { body, name: lambdaKinds[type].name, debug, operands },
    host: operands && { fetch: hookFetch(undefined) },
  });
  const printed = Map.groupBy(outcome.lines, ({ level }) => levels[level]);
  const events = [...printed].map(
    ([level, lines]): NewEvent => ({ level, source, message: lines.map(({ text }) => text).join('\n') }),
  );
  const result =
    'fault' in outcome ? { fault: outcome.fault.message } : resultSchema.catch({}).parse(outcome.value);
  return { events, ...result };
}

/** Why it could never run, if so. */
export async function faultIn(workspaceId: string, lambda: Omit<Lambda, 'id'>): Promise<string | undefined> {
  return (await evaluate(workspaceId, lambda)).fault;
}

/**
 * Calls a lambda, and answers its operands as it left them. What it prints goes to the event log. A lambda may be
 * what withholds a role, so one that fails stops what it was part of.
 */
export async function runLambda<T>(
  workspaceId: string,
  lambda: Lambda,
  operands: unknown[],
  schema: z.ZodType<T>,
): Promise<T> {
  const outcome = await evaluate(workspaceId, lambda, operands);
  await logEvents(workspaceId, ...outcome.events);
  const { data, error } = schema.safeParse('operands' in outcome ? outcome.operands : undefined);
  if (outcome.fault === undefined && !error) return data;
  const [issue] = error?.issues ?? [];
  const fault =
    outcome.fault ?? `It left ${issue?.path.slice(1).join('.') || 'an argument'} unusable: ${issue?.message}`;
  throw new Refusal('custom-action-failed', `The lambda "${lambda.name}" failed. ${fault}`);
}
