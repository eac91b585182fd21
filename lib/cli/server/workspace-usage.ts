import { lookUpWorkspace, lookUpWorkspaceById, lookUpWorkspaceIds } from '@/db/lookups';
import { Refusal } from '@/lib/base/errors';
import { describeAmount, isQuotaName, type QuotaName, type QuotaUsage, quotaNames } from '@/lib/base/quotas';
import { setQuotas, usageOf } from '@/lib/server/access/workspace-usage';
import { report } from './report';

const UNITS: Record<string, number> = { KB: 2 ** 10, MB: 2 ** 20, GB: 2 ** 30, TB: 2 ** 40 };

function parseChange(text: string): [QuotaName, number | null] {
  const [, name = '', value = ''] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  if (!isQuotaName(name))
    throw new Refusal(
      'invalid-input',
      `Write "${text}" as NAME=VALUE, with one of ${quotaNames.join(', ')}.`,
    );
  if (value === 'default') return [name, null];
  const [, digits, unit = ''] = (name === 'fileBytes' ? /^(\d+) ?([KMGT]B)?$/i : /^(\d+)$/).exec(value) ?? [];
  const amount = Number(digits) * (UNITS[unit.toUpperCase()] ?? 1);
  if (Number.isSafeInteger(amount)) return [name, amount];
  const example = name === 'fileBytes' ? 'a size such as 20GB' : 'a whole number';
  throw new Refusal('invalid-input', `${name} must be ${example} or "default", not "${value}".`);
}

function aligned(rows: string[][]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  const line = (row: string[]): string =>
    row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}

const byName = (usage: QuotaUsage[]): object =>
  Object.fromEntries(usage.map(({ name, ...rest }) => [name, rest]));

export function workspaceList({ json }: { json?: boolean }): Promise<void> {
  return report(async () => {
    const all = [];
    for (const id of await lookUpWorkspaceIds()) {
      const workspace = await lookUpWorkspaceById(id);
      if (workspace) all.push({ ...workspace, usage: await usageOf(id) });
    }
    all.sort((a, b) => a.slug.localeCompare(b.slug));
    if (json)
      return JSON.stringify(all.map((workspace) => ({ ...workspace, usage: byName(workspace.usage) })));
    const cell = ({ name, used, quota }: QuotaUsage): string =>
      describeAmount(name, used) + (used >= quota ? ' (full)' : '');
    return aligned([
      ['workspace', ...quotaNames],
      ...all.map(({ slug, usage }) => [slug, ...usage.map(cell)]),
    ]);
  });
}

export function workspaceQuota(
  changes: string[],
  options: { workspace: string; json?: boolean },
): Promise<void> {
  const parsed = Object.fromEntries(changes.map(parseChange));
  return report(async () => {
    const workspace = await lookUpWorkspace(options.workspace);
    if (!workspace)
      throw new Refusal('not-found', `There is no workspace "${options.workspace}". See \`workspace list\`.`);
    if (changes.length > 0) await setQuotas(workspace.id, parsed);
    const usage = await usageOf(workspace.id);
    if (options.json) return JSON.stringify(byName(usage));
    const row = ({ name, used, quota, isException }: QuotaUsage): string[] => [
      name,
      describeAmount(name, used),
      describeAmount(name, quota),
      isException ? 'this workspace' : 'default',
    ];
    return aligned([['quota', 'used', 'allowed', 'set by'], ...usage.map(row)]);
  });
}
