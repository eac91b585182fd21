import { siteOf } from '@/lib/server/identity/domains/site';
import { initiateLogin } from '@/lib/server/identity/saml-provider/login-request';
import { pageRoute } from '@/lib/server/platform/http/plain-page';

const answer = pageRoute<{ workspaceId: string; applicationId: string }>(
  'You could not be signed in',
  async (request, ids) => initiateLogin(await siteOf(request.headers), ids, request),
);

export { answer as GET, answer as POST };
