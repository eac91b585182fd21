/** What can be done in a workspace. An API client holds some of these; a user's role implies some. */
export const scopeDescriptions = {
  'read:apps': 'List apps and read their settings',
  'create:apps': 'Upload workbooks as new apps',
  'update:apps': 'Change and delete apps',
  'publish:apps': 'Publish versions',
  'calculate:apps': 'Run calculations',
  'read:records': 'Read saved records',
  'create:records': 'Save records',
  'update:records': 'Edit records',
  'share:records': 'Make and revoke share links',
  'manage:records': 'Set status, owner, group and active version; delete, restore and import records',
  'erase:records': 'Erase deleted records for good',
  'read:subscriptions': 'List webhooks and read their logs',
  'create:subscriptions': 'Add webhooks',
  'update:subscriptions': 'Change and test webhooks, and send events again',
  'delete:subscriptions': 'Delete webhooks',
  'read:people': 'List users, invitations and groups',
  'manage:people': 'Invite people, change their roles, groups and apps, and add identity providers',
  'read:audit': 'Read the audit log',
} as const;

export type Scope = keyof typeof scopeDescriptions;

export function isScope(text: string): text is Scope {
  return Object.hasOwn(scopeDescriptions, text);
}

export const allScopes: Scope[] = Object.keys(scopeDescriptions).filter(isScope);

/** Full access leaves these out, so a client has them only if an admin ticked them. */
export const guardedScopes: Scope[] = ['read:people', 'manage:people', 'read:audit'];

/** Those that use an app. A client of one app can hold no others. */
const appScopes = allScopes.filter(
  (scope) => scope === 'read:apps' || scope === 'calculate:apps' || scope.endsWith(':records'),
);

export function grantableScopes({ appId }: { appId: string | null }): Scope[] {
  return appId === null ? allScopes : appScopes;
}

/** Null `scopes` is full access, which includes the scopes of later releases. */
export function heldScopes(client: { appId: string | null; scopes: Scope[] | null }): Scope[] {
  return grantableScopes(client).filter(
    (scope) => client.scopes?.includes(scope) ?? !guardedScopes.includes(scope),
  );
}
