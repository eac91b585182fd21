import { sendLogo } from '@/lib/server/identity/settings/look';
import { entranceOf, workspaceOf } from '@/lib/server/identity/sign-in/entrance';
import { route } from '@/lib/server/platform/http/route';

export const GET = route<{ workspace: string }>(async (_request, params) =>
  sendLogo(workspaceOf(await entranceOf(params)).id),
);
