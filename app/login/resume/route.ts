import { currentMember } from '@/lib/server/identity/accounts/current-member';
import { currentSite } from '@/lib/server/identity/domains/current-site';
import { currentBrowser } from '@/lib/server/identity/sign-in/browser';
import { resumeSession } from '@/lib/server/identity/sign-in/carry-on';
import { entranceAt, pathTo } from '@/lib/server/identity/sign-in/entrance';
import { readQuery } from '@/lib/server/platform/http/read-request';
import { route, seeOther } from '@/lib/server/platform/http/route';

export const GET = route(async (request) => {
  const { workspace, journey, whither } = await entranceAt(await currentSite(), readQuery(request));
  const member = await currentMember();
  if (!member || member.workspace.id !== workspace?.id) return seeOther(pathTo('/login', whither));
  return seeOther((await resumeSession(member, journey, await currentBrowser())).path);
});
