import { lookUpWorkspace } from '@/db/lookups';
import { endAllSessions } from '@/lib/server/identity/accounts/sessions';
import { serves } from '@/lib/server/identity/domains/site';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import { type States, statesOf } from '@/lib/server/identity/states';
import { seeOther } from '@/lib/server/platform/http/route';
import { randomSecret } from '@/lib/server/platform/secrets';
import { framesFor } from './frames';
import { type Logout, logoutPage, logoutSchema } from './logout-page';
import type { Visit } from './visit';

const waitingLogouts = (workspaceId: string): States<Logout> => statesOf(workspaceId, 'logout', logoutSchema);

/** For our own Sign out buttons. Answers a page to go to: `path` itself, if there is no application to tell. */
export async function signOutOfAll(
  visit: Visit,
  path: string,
  { everyDevice = false } = {},
): Promise<string> {
  const { member } = visit;
  const frames = member ? await framesFor(member.workspace, member) : [];
  if (member && everyDevice) await endAllSessions(member.actor);
  await visit.signOut();
  if (!member || frames.length === 0) return path;
  const { id, slug: workspace } = member.workspace;
  const key = randomSecret();
  await waitingLogouts(id).put(key, { frames, destination: { url: path } });
  // Next fetches an action's destination on the server, which would use the key up.
  return pathTo('/login/onward', {
    workspace,
    next: pathTo('/oauth2/logout/continue', { workspace, request: key }),
  });
}

export async function continueSignOut(visit: Visit, slug: string, key: string): Promise<Response> {
  const workspace = serves(visit.site, slug) ? await lookUpWorkspace(slug) : undefined;
  const logout = workspace && (await waitingLogouts(workspace.id).take(key));
  return logout ? logoutPage(visit, workspace, logout) : seeOther('/login');
}
