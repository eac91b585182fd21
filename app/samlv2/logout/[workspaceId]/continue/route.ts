import { currentVisit } from '@/lib/server/identity/logout/current-visit';
import { answerLogout } from '@/lib/server/identity/saml-provider/answer-logout';
import { pageRoute } from '@/lib/server/platform/http/plain-page';
import { readQuery } from '@/lib/server/platform/http/read-request';

export const GET = pageRoute<{ workspaceId: string }>(
  'You could not be signed out',
  async (request, { workspaceId }) =>
    answerLogout(await currentVisit(), workspaceId, readQuery(request).request ?? ''),
);
