import { Refusal } from '@/lib/base/errors';
import { defaultLimits, type Limits, limitVariable } from '@/lib/base/limits';

export type Variables = Record<string, string | undefined>;

function isLimit(name: string): name is keyof Limits {
  return name in defaultLimits;
}

/** The default limits, with the operator's overrides. */
export function readLimits(variables: Variables): Limits {
  const limits = { ...defaultLimits };
  const names = Object.keys(limits).filter(isLimit);
  for (const [variable, text] of Object.entries(variables)) {
    if (!variable.startsWith('SHEETWRIGHT_LIMIT_') || !text) continue;
    const name = names.find((candidate) => limitVariable(candidate) === variable);
    if (!name) {
      const known = names.map(limitVariable).join(', ');
      throw new Refusal('invalid-settings', `${variable} is not a limit. The limits are ${known}.`);
    }
    if (!/^[1-9]\d*$/.test(text)) {
      throw new Refusal('invalid-settings', `${variable} must be a whole number above 0, not "${text}".`);
    }
    limits[name] = Number(text);
  }
  // Raising the limit of a client would otherwise have no effect past the workspace's.
  if (!variables[limitVariable('workspaceRequestsPerMinute')]) {
    const { workspaceRequestsPerMinute, clientRequestsPerMinute } = limits;
    limits.workspaceRequestsPerMinute = Math.max(workspaceRequestsPerMinute, 2 * clientRequestsPerMinute);
  }
  return limits;
}
