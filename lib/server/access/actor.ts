import type { Role } from '@/lib/base/roles';
import type { Scope } from '@/lib/base/scopes';
import { heldScopes } from '@/lib/base/scopes';

/** What a share link adds to the rights of whoever came by it. */
export interface LinkGrant {
  appId: string;
  recordId: string;
  mayEdit: boolean;
}

/** The most that a request through an API client may do. */
export interface ClientGrant {
  /** The client's. */
  id: string;
  scopes: Scope[];
  /** The only app that an app's own client reaches. */
  appId?: string;
}

export interface UserActor {
  kind: 'user';
  workspaceId: string;
  id: string;
  role: Role;
  groupIds: string[];
  /** The apps that were given to them or to their groups. */
  appIds: string[];
  link?: LinkGrant;
  /** The client that acts as this user. A request may then do only what both may. */
  via?: ClientGrant;
  /** For a request with the user's own access token: the app that it was issued for, which is all that it reaches. */
  tokenAppId?: string;
}

export interface ClientActor extends ClientGrant {
  kind: 'client';
  /** An API key, which the identity API has already held against its routes. */
  isKey?: boolean;
  workspaceId: string;
}

export interface AnonymousActor {
  kind: 'anonymous';
  /** The workspace of the app that they are visiting. */
  workspaceId: string;
  address: string;
  /** Signed in to another workspace, to which this one's closed apps do not exist. */
  isForeigner?: boolean;
  link?: LinkGrant;
}

/** Who is asking. Every use case takes one, and works inside its workspace. */
export type Actor = UserActor | ClientActor | AnonymousActor;

export function clientGrantOf(actor: Actor): ClientGrant | undefined {
  if (actor.kind === 'anonymous') return undefined;
  if (actor.kind === 'client') return actor;
  const appId = actor.tokenAppId;
  return appId ? { id: appId, appId, scopes: heldScopes({ appId, scopes: null }) } : actor.via;
}

/**
 * Where a request came in. The hosted form gives everyone, members too, only what is on the published form.
 * The preview is that form for the draft. Through the API, a client may use any name and version.
 */
export type Channel = 'form' | 'preview' | 'api';
