import { deliveryKinds } from './deliveries';
import type { Scope } from './scopes';

interface EventKind {
  label: string;
  /** Whoever subscribes must be able to read what the event tells. */
  scope: Scope;
  /** `status` is any of an app's statuses. */
  subtypes: readonly string[] | 'status';
}

const ofPeople = (label: string): EventKind => ({ label, scope: 'read:people', subtypes: [] });

/** Their names and bodies are FusionAuth's. */
const identityEventKinds = {
  'user.create': ofPeople('A user is created'),
  'user.bulk.create': ofPeople('Users are imported'),
  'user.update': ofPeople('A user is changed'),
  'user.deactivate': ofPeople('A user is deactivated'),
  'user.reactivate': ofPeople('A user is reactivated'),
  'user.delete': ofPeople('A user is deleted'),
  'user.email.verified': ofPeople('A user verifies their email'),
  'user.login.success': ofPeople('A user signs in'),
  'user.login.failed': ofPeople('A user gives a wrong password'),
  'user.password.breach': ofPeople('A user signs in with a breached password'),
  'user.action': ofPeople('An action on a user starts, changes or ends'),
  'user.registration.create': ofPeople('A user is registered to an application'),
  'user.registration.update': ofPeople('A registration is changed'),
  'user.registration.delete': ofPeople('A registration is deleted'),
  'user.registration.verified': ofPeople('A user verifies a registration'),
  'jwt.public-key.update': ofPeople('The key that signs tokens changes'),
  'jwt.refresh': ofPeople('A token is refreshed'),
  'jwt.refresh-token.revoke': ofPeople('Refresh tokens are revoked'),
};

export type IdentityEventType = keyof typeof identityEventKinds;

export const isIdentityEvent = (type: string): boolean => Object.hasOwn(identityEventKinds, type);

export const eventKinds = {
  'record.created': { label: 'A record is created', scope: 'read:records', subtypes: 'status' },
  'record.updated': {
    label: 'A record is updated',
    scope: 'read:records',
    subtypes: ['edited', 'assigned', 'activated', 'restored'],
  },
  'record.status-changed': { label: 'A record’s status changes', scope: 'read:records', subtypes: 'status' },
  'record.deleted': { label: 'A record is deleted', scope: 'read:records', subtypes: ['deleted', 'erased'] },
  'document.generated': {
    label: 'A button makes a document',
    scope: 'read:records',
    subtypes: ['print', 'export'],
  },
  'app.published': { label: 'An app is published', scope: 'read:apps', subtypes: ['live', 'scheduled'] },
  'delivery.failed': {
    label: 'A print or a message fails for good',
    scope: 'read:records',
    subtypes: deliveryKinds,
  },
  ...identityEventKinds,
} as const satisfies Record<string, EventKind>;

export type EventType = keyof typeof eventKinds;

export const isEventType = (text: string): text is EventType => Object.hasOwn(eventKinds, text);

export const eventTypes = Object.keys(eventKinds).filter(isEventType);

/** A subscription lists types, each alone or as `type:subtype`. */
export function splitFilter(filter: string): [type: string, subtype?: string] {
  const at = filter.indexOf(':');
  return at < 0 ? [filter] : [filter.slice(0, at), filter.slice(at + 1)];
}

export function isWanted(filters: string[], type: EventType, subtype: string): boolean {
  return filters.some(
    (filter) => filter === type || filter.toLowerCase() === `${type}:${subtype}`.toLowerCase(),
  );
}

export interface Subscription {
  id: string;
  url: string;
  description: string;
  eventTypes: string[];
  /** Null for the whole workspace. */
  appId: string | null;
  active: boolean;
  bearerToken: boolean;
  sendsTokens: boolean;
  /** Of the receiver's own headers, in lower case. Their values are secret. */
  headerNames: string[];
  basicUsername: string | null;
  createdAt: string;
}

/** The envelope. What an event is about stands beside these, such as `record`. */
export interface WebhookEvent {
  id: string;
  type: string;
  subtype: string;
  createInstant: number;
  tenantId: string;
  applicationId: string | null;
  info: { actorKind: string; actorId: string | null };
}

export const webhookStates = ['pending', 'retrying', 'delivered', 'failed'] as const;

export interface WebhookAttempt {
  at: string;
  /** Null if there was no answer. */
  status: number | null;
  detail: string;
  milliseconds: number;
}

export interface WebhookDelivery {
  id: string;
  state: (typeof webhookStates)[number];
  event: WebhookEvent;
  attempts: WebhookAttempt[];
  nextAttemptAt: string | null;
}
