import { answerAuthorization } from '@/app/oauth2/visit';

export const GET = answerAuthorization({ wantsToRegister: true });
