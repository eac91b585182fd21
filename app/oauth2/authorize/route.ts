import { answerAuthorization } from '@/app/oauth2/visit';

const answer = answerAuthorization({ wantsToRegister: false });

export { answer as GET, answer as POST };
