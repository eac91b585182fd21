import { and, eq, inArray, isNull, or, type SQL } from 'drizzle-orm';
import { records } from '@/db/schema/records';
import type { AccessMode } from '@/lib/base/access-modes';
import { Refusal } from '@/lib/base/errors';
import { type Role, reachesEveryApp, roleDescriptions } from '@/lib/base/roles';
import type { Scope } from '@/lib/base/scopes';
import { type Actor, type Channel, type ClientGrant, clientGrantOf, type LinkGrant } from './actor';

// Every page, action, route and file asks here, through the use case that it calls.

/** What is no scope, no API client can hold. So a stolen token cannot make itself new credentials. */
export type Permission = Scope | 'manage:clients' | 'manage:identity' | 'read:outbox' | 'read:usage';

export type RecordPermission = Extract<Scope, `${string}:records`>;

const limited: Permission[] = [
  'calculate:apps',
  'create:records',
  'read:records',
  'update:records',
  'share:records',
];
const standard: Permission[] = [...limited, 'manage:records'];
const designer: Permission[] = [...standard, 'read:apps', 'create:apps', 'update:apps', 'publish:apps'];
const admin: Permission[] = [
  ...designer,
  'erase:records',
  'manage:clients',
  'manage:identity',
  'read:subscriptions',
  'create:subscriptions',
  'update:subscriptions',
  'delete:subscriptions',
  'read:people',
  'manage:people',
  'read:audit',
  'read:outbox',
  'read:usage',
];

const permissionsByRole: Record<Role, Permission[]> = { admin, designer, standard, limited };

function refusalOfClient(client: ClientGrant, permission: Permission, appId?: string): Refusal | undefined {
  if (client.appId !== undefined && appId !== undefined && appId !== client.appId)
    return new Refusal('not-found', 'There is no such app.');
  if (!client.scopes.some((scope) => scope === permission))
    return new Refusal('forbidden', `This token lacks the scope "${permission}". Use a client that has it.`);
  return client.appId !== undefined && appId === undefined
    ? new Refusal('forbidden', 'This client belongs to one app. Use a client of the whole workspace.')
    : undefined;
}

const opensStoredRecords = (permission: Permission): boolean =>
  permission.endsWith(':records') && permission !== 'create:records';

function refusalOf(actor: Actor, permission: Permission, appId?: string): Refusal | undefined {
  if (actor.kind === 'anonymous') {
    return actor.isForeigner
      ? new Refusal('not-found', 'There is no such app.')
      : new Refusal('unauthenticated', 'Sign in, or send an access token.');
  }
  if (actor.kind === 'client' && actor.isKey && permission === 'manage:identity') return undefined;
  const client = clientGrantOf(actor);
  const refusal = client && refusalOfClient(client, permission, appId);
  if (refusal) return refusal;
  if (actor.kind === 'client') {
    const remedy = 'Allow it impersonation, and name a user in the Impersonate-User header.';
    return actor.appId !== undefined && opensStoredRecords(permission)
      ? new Refusal('forbidden', `An app's client sees stored records only as a user. ${remedy}`)
      : undefined;
  }
  if (!permissionsByRole[actor.role].includes(permission)) {
    const { label } = roleDescriptions[actor.role];
    return new Refusal(
      'forbidden',
      `Your role, ${label}, does not allow this. Ask an admin of the workspace.`,
    );
  }
  return appId === undefined || reachesEveryApp(actor.role) || actor.appIds.includes(appId)
    ? undefined
    : new Refusal('forbidden', 'This app has not been given to you. Ask an admin of the workspace.');
}

/** For showing only what will work. */
export function may(actor: Actor, permission: Permission, appId?: string): boolean {
  return refusalOf(actor, permission, appId) === undefined;
}

/** Give the app where there is one: an app's own client is refused whatever names none. */
export function requirePermission(
  actor: Actor,
  permission: Exclude<Permission, RecordPermission | 'calculate:apps'>,
  appId?: string,
): void {
  const refusal = refusalOf(actor, permission, appId);
  if (refusal) throw refusal;
}

/** The ids of the apps that the actor may use. */
export function reachedApps(actor: Actor): string[] | 'all' {
  const only = clientGrantOf(actor)?.appId;
  const refusal = refusalOf(actor, 'calculate:apps', only);
  if (refusal) throw refusal;
  if (only !== undefined) return [only];
  return actor.kind === 'user' && !reachesEveryApp(actor.role) ? actor.appIds : 'all';
}

function linkTo(actor: Actor, appId: string): LinkGrant | undefined {
  return actor.kind !== 'client' && actor.link?.appId === appId ? actor.link : undefined;
}

/** Calculating and saving are the two things that an app's access mode, or a share link, can open to anyone. */
export function requireAppUse(
  actor: Actor,
  permission: 'calculate:apps' | 'create:records' | 'update:records',
  app: { id: string; access: AccessMode },
  channel: Channel,
): void {
  const isOpen =
    channel === 'form' ? app.access !== 'members' : channel === 'api' && app.access === 'anonymous';
  const client = clientGrantOf(actor);
  const clientRefusal = client && refusalOfClient(client, permission, app.id);
  if (clientRefusal) throw clientRefusal;
  if (actor.kind !== 'client' && (isOpen || linkTo(actor, app.id))) return;
  const refusal =
    refusalOf(actor, permission, app.id) ?? (channel === 'preview' && refusalOf(actor, 'read:apps', app.id));
  if (refusal) throw refusal;
}

/** The records of an app that the actor may do this with. No query on records goes without it. */
export function permittedRecords(actor: Actor, permission: RecordPermission, appId: string): SQL | undefined {
  const inApp = eq(records.appId, appId);
  const link = linkTo(actor, appId);
  if (link) {
    if (permission === 'read:records' || (permission === 'update:records' && link.mayEdit))
      return and(inApp, eq(records.id, link.recordId), isNull(records.deletedAt));
    throw new Refusal('forbidden', 'This link shows the record, but does not let you change it.');
  }
  const refusal = refusalOf(actor, permission, appId);
  if (refusal) throw refusal;
  if (actor.kind !== 'user' || actor.role !== 'limited') return inApp;
  const isTheirs = or(eq(records.ownerId, actor.id), inArray(records.groupId, actor.groupIds));
  return and(inApp, isTheirs, isNull(records.deletedAt));
}

/** A token that could make or unmake an admin would be worth as much as an admin's password. */
export function requireSessionForAdmins(actor: Actor, ...roles: Role[]): void {
  if (clientGrantOf(actor) && roles.includes('admin'))
    throw new Refusal('forbidden', 'Admins are invited and changed in the console only, never with a token.');
}
