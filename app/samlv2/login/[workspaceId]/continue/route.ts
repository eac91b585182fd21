import { currentVisit } from '@/lib/server/identity/logout/current-visit';
import { answerLogin } from '@/lib/server/identity/saml-provider/answer-login';
import { pageRoute } from '@/lib/server/platform/http/plain-page';
import { readQuery } from '@/lib/server/platform/http/read-request';

export const GET = pageRoute<{ workspaceId: string }>(
  'You could not be signed in',
  async (request, { workspaceId }) =>
    answerLogin(await currentVisit(), workspaceId, readQuery(request).request ?? ''),
);
