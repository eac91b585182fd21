import { describeBytes, type Limits } from './limits';

interface QuotaKind {
  /** The limit that holds where the operator has made no exception. */
  limit: keyof Limits;
  label: string;
  /** What follows the amount in a sentence. */
  noun: string;
  /** What the workspace itself can do. */
  remedy: string;
}

export const quotaKinds = {
  fileBytes: {
    limit: 'workspaceFileBytes',
    label: 'Stored files',
    noun: 'of stored files',
    remedy: 'Delete apps or batches, or erase records that have files',
  },
  apps: { limit: 'workspaceApps', label: 'Apps', noun: 'apps', remedy: 'Delete an app' },
  records: {
    limit: 'workspaceRecords',
    label: 'Records',
    noun: 'records',
    remedy: 'Delete and erase old records',
  },
  users: { limit: 'workspaceUsers', label: 'Users', noun: 'users', remedy: 'Delete users who have left' },
  jobs: {
    limit: 'workspaceJobs',
    label: 'Unfinished jobs',
    noun: 'unfinished jobs',
    remedy: 'Wait for a batch, import or replay to end',
  },
  requestsPerMinute: {
    limit: 'workspaceRequestsPerMinute',
    label: 'Requests a minute',
    noun: 'requests a minute',
    remedy: 'Send fewer requests',
  },
} as const satisfies Record<string, QuotaKind>;

export type QuotaName = keyof typeof quotaKinds;

export const isQuotaName = (name: string): name is QuotaName => Object.hasOwn(quotaKinds, name);

export const quotaNames = Object.keys(quotaKinds).filter(isQuotaName);

export interface QuotaUsage {
  name: QuotaName;
  used: number;
  quota: number;
  /** The operator set it for this workspace. */
  isException: boolean;
}

export function describeAmount(name: QuotaName, amount: number): string {
  return name === 'fileBytes' ? describeBytes(amount) : amount.toLocaleString('en');
}

export function quotaRemedy(name: QuotaName): string {
  return `${quotaKinds[name].remedy}, or ask the operator of this installation to raise the quota.`;
}

export function describeReached(name: QuotaName, quota: number): string {
  const { noun } = quotaKinds[name];
  const amount = `${describeAmount(name, quota)} ${quota === 1 && name !== 'fileBytes' ? noun.replace(/s\b/, '') : noun}`;
  return `This would take the workspace over its quota of ${amount}. ${quotaRemedy(name)}`;
}
