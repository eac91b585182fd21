import type { Permission } from '@/lib/server/access/permissions';

/** The tabs of the console. Someone sees those whose permission they have. */
export const sections: { href: string; label: string; permission?: Permission }[] = [
  { href: '/console', label: 'Apps' },
  { href: '/console/people', label: 'People', permission: 'manage:people' },
  { href: '/console/identity', label: 'Identity', permission: 'manage:identity' },
  { href: '/console/api-clients', label: 'API clients', permission: 'manage:clients' },
  { href: '/console/webhooks', label: 'Webhooks', permission: 'read:subscriptions' },
  { href: '/console/outbox', label: 'Outbox', permission: 'read:outbox' },
  { href: '/console/audit', label: 'Audit log', permission: 'read:audit' },
  { href: '/console/usage', label: 'Usage', permission: 'read:usage' },
];
