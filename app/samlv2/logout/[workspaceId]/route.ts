import { siteOf } from '@/lib/server/identity/domains/site';
import { takeLogoutMessage } from '@/lib/server/identity/saml-provider/answer-logout';
import { pageRoute } from '@/lib/server/platform/http/plain-page';

const answer = pageRoute<{ workspaceId: string }>(
  'You could not be signed out',
  async (request, { workspaceId }) => takeLogoutMessage(await siteOf(request.headers), workspaceId, request),
);

export { answer as GET, answer as POST };
