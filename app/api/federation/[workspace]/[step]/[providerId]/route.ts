import { takeOnward } from '@/app/login/flow';
import { Refusal } from '@/lib/base/errors';
import {
  finish,
  reachProvider,
  sendButtonIcon,
  sendMetadata,
  sendOut,
  takeBack,
} from '@/lib/server/identity/federation/round-trip';
import { currentBrowser } from '@/lib/server/identity/sign-in/browser';
import { route, seeOther } from '@/lib/server/platform/http/route';

const answer = route<{ workspace: string; step: string; providerId: string }>(
  async (request, { workspace, step, providerId }) => {
    const reached = await reachProvider({ workspace, id: providerId });
    if (step === 'callback') return takeBack(reached, request);
    if (step === 'metadata') return sendMetadata(reached);
    if (step === 'icon') return sendButtonIcon(reached, request);
    // A post from another site brings no cookie, and must not replace the browser's.
    if (request.method === 'GET' && step === 'signin')
      return sendOut(reached, request, await currentBrowser());
    if (request.method === 'GET' && step === 'finish')
      return seeOther(await takeOnward(await finish(reached, request, await currentBrowser())));
    throw new Refusal('not-found', 'There is no such step of a sign-in.');
  },
);

export { answer as GET, answer as POST };
