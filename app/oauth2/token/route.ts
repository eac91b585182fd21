import { answerForm } from '@/lib/server/api-clients/token-endpoint';
import { answerUserTokenRequest } from '@/lib/server/identity/oauth/token-endpoints';
import { route } from '@/lib/server/platform/http/route';

export const POST = route((request) => answerForm(request, answerUserTokenRequest));
