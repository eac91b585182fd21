import type { WorkspaceSummary } from '@/db/lookups';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import type { Site } from '@/lib/server/identity/domains/site';
import type { Browser } from '@/lib/server/identity/sign-in/browser';

/** A request that has brought its browser's cookies. */
export interface Visit {
  site: Site;
  browser: Browser;
  member: Member | undefined;
  /** Ends the session and removes its cookie. */
  signOut(): Promise<void>;
}

/** A session of another workspace is none of an application's business. */
export const memberOf = ({ member }: Visit, workspace: WorkspaceSummary): Member | undefined =>
  member?.workspace.id === workspace.id ? member : undefined;
