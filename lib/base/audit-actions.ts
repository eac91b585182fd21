/** What the audit log tells apart. The keys are stored, so one is never renamed. */
export const auditActions = {
  'app.created': 'Created an app',
  'app.changed': 'Changed settings',
  'app.edited': 'Edited the draft',
  'app.published': 'Published',
  'app.cancelled': 'Cancelled a scheduled version',
  'app.restored': 'Restored a version to the draft',
  'app.replaced': 'Replaced the workbook',
  'app.exported': 'Downloaded an app or its workbook',
  'app.deleted': 'Deleted an app',
  'record.created': 'Saved a record',
  'record.edited': 'Edited a record',
  'record.assigned': 'Changed status, owner or group',
  'record.activated': 'Made a version active',
  'record.deleted': 'Deleted a record',
  'record.restored': 'Restored a record',
  'record.erased': 'Erased a record',
  'records.exported': 'Exported records',
  'records.imported': 'Imported records',
  'link.created': 'Made a share link',
  'link.revoked': 'Revoked a share link',
  'connector.changed': 'Set up a connector',
  'connector.disconnected': 'Disconnected a connector',
  'secret.changed': 'Set a secret',
  'secret.deleted': 'Deleted a secret',
  'delivery.resent': 'Sent a delivery again',
  'delivery.tested': 'Sent a test message',
  'subscription.created': 'Added a webhook',
  'subscription.changed': 'Changed a webhook',
  'subscription.deleted': 'Deleted a webhook',
  'subscription.resent': 'Sent an event again',
  'invitation.created': 'Invited someone',
  'invitation.revoked': 'Revoked an invitation',
  'user.joined': 'Joined',
  'user.changed': "Changed someone's access",
  'user.edited': "Changed someone's profile or sign-in",
  'user.acted-on': 'Took or ended an action on someone',
  'user.deleted': 'Deleted a user',
  'users.imported': 'Imported users',
  'account.secured': 'Changed their own way of signing in',
  'registration.changed': 'Changed a registration',
  'application.saved': 'Set up an application',
  'application.deleted': 'Deleted an application',
  'provider.created': 'Added an identity provider',
  'provider.changed': 'Changed an identity provider',
  'provider.deleted': 'Deleted an identity provider',
  'lambda.saved': 'Saved a lambda',
  'lambda.deleted': 'Deleted a lambda',
  'password-connector.saved': 'Set up a password connector',
  'password-connector.deleted': 'Deleted a password connector',
  'api-key.saved': 'Set up an API key',
  'api-key.deleted': 'Deleted an API key',
  'domain.changed': 'Changed a custom domain',
  'tokens.revoked': 'Revoked tokens',
  'identity.changed': 'Changed the settings for signing in',
  'group.created': 'Created a group',
  'group.changed': 'Changed a group',
  'group.deleted': 'Deleted a group',
  'client.created': 'Created an API client',
  'client.changed': 'Changed an API client',
  'client.rotated': "Rotated an API client's secret",
  'client.deleted': 'Deleted an API client',
} as const;

export type AuditAction = keyof typeof auditActions;

export function isAuditAction(text: string): text is AuditAction {
  return Object.hasOwn(auditActions, text);
}

export interface AuditEntry {
  id: string;
  at: string;
  /** An email address, a client's name or "A visitor", as it was then. */
  actor: string;
  action: AuditAction;
  appId: string | null;
  appName: string | null;
  recordId: string | null;
  detail: string;
}
