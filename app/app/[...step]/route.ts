import { answerBackend } from '@/lib/server/identity/hosted-backend/backend';
import { route } from '@/lib/server/platform/http/route';

const answer = route<{ step: string[] }>(async (request, { step }) => answerBackend(request, step));

export { answer as GET, answer as POST };
