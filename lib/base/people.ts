import type { Role } from './roles';

export interface Named {
  id: string;
  name: string;
}

export function namesAmong(items: Named[], ids: string[]): string {
  return items.flatMap(({ id, name }) => (ids.includes(id) ? name : [])).join(', ') || '–';
}

/** What an admin decides about someone. */
export interface Rights {
  role: Role;
  groupIds: string[];
  appIds: string[];
}

/** A list to choose from stops here, with staff first. A workspace may have a great many customers. */
export const MOST_LISTED_USERS = 1000;

export interface Person extends Rights {
  id: string;
  /** The username, for someone who has no address. */
  email: string;
  active: boolean;
}

export interface Invitation extends Rights {
  id: string;
  email: string;
  hasExpired: boolean;
}

export interface Group extends Named {
  appIds: string[];
  userIds: string[];
}

export interface People {
  /** One page. */
  users: Person[];
  hasMore: boolean;
  total: number;
  /** Undefined if they are too many to choose from in a list. */
  everyone: Named[] | undefined;
  invitations: Invitation[];
  groups: Group[];
  apps: Named[];
}

/** Whom a record can be given to. */
export interface Assignees {
  /** Email addresses. */
  owners: string[];
  groups: string[];
}
