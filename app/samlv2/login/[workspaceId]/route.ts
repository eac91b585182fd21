import { siteOf } from '@/lib/server/identity/domains/site';
import { takeLoginRequest } from '@/lib/server/identity/saml-provider/login-request';
import { pageRoute } from '@/lib/server/platform/http/plain-page';

const answer = pageRoute<{ workspaceId: string }>(
  'You could not be signed in',
  async (request, { workspaceId }) => takeLoginRequest(await siteOf(request.headers), workspaceId, request),
);

export { answer as GET, answer as POST };
