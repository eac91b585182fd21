import { z } from 'zod';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import { memberOf, type Visit } from '@/lib/server/identity/logout/visit';
import { resumeSession } from '@/lib/server/identity/sign-in/carry-on';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import { inSeconds, type States, statesOf } from '@/lib/server/identity/states';
import { withStrictPolicy } from '@/lib/server/platform/http/plain-page';
import { postingPage } from '@/lib/server/platform/http/posting-page';
import { seeOther } from '@/lib/server/platform/http/route';
import { draftResponse } from './draft-response';
import {
  continuePath,
  type LoginRequest,
  listedAcsUrl,
  loginRequests,
  WAITING_SECONDS,
} from './login-request';
import { addParticipant, succeedSession } from './participants';
import { badRequest } from './read-message';
import { sign, toBase64 } from './seal';
import { findService, loggingRefusals, reachWorkspace, type Service } from './service';
import { writeResponse } from './write-response';
import { type Markup, protocolMessage, statusOf } from './write-xml';

const SPENT = 'This sign-in has been used or has expired. Go back to the service and begin again.';

/** The session that a browser had when ForceAuthn sent it to sign in again. */
const earlierSessions = (workspaceId: string): States<string> =>
  statesOf(workspaceId, 'saml earlier session', z.string());

async function vouchFor(service: Service, request: LoginRequest, member: Member): Promise<Markup> {
  const { draft, nameId } = await draftResponse(service, request, member.actor.id);
  return writeResponse(service, draft, {
    nameId,
    sessionIndex: await addParticipant(member, service.application.id, nameId),
    signedInAt: member.signedInAt,
    byPassword: member.method === 'PASSWORD',
  });
}

function declinePassive(service: Service, { acsUrl, inResponseTo }: LoginRequest): Promise<Markup> {
  const envelope = { issuer: service.entityId, destination: acsUrl, inResponseTo };
  return sign(service, protocolMessage('Response', envelope, statusOf('Responder', { detail: 'NoPassive' })));
}

/** Posts the response to a waiting request, or leads to whatever the user must do first. */
export async function answerLogin(visit: Visit, workspaceId: string, key: string): Promise<Response> {
  const workspace = await reachWorkspace(visit.site, workspaceId);
  const request = await loginRequests(workspace.id).peek(key);
  if (!request) throw badRequest(SPENT);
  const { applicationId, loginHint, signedInAfter, isPassive } = request;
  const service = await findService(workspace, applicationId);
  const next = continuePath(workspace.id, key);

  const present = memberOf(visit, workspace);
  const member = present && present.signedInAt >= signedInAfter ? present : undefined;
  if (present && !member)
    await earlierSessions(workspace.id).put(key, present.sessionId, {
      expiresAt: inSeconds(WAITING_SECONDS),
    });
  const path = member
    ? (await resumeSession(member, { applicationId, next }, visit.browser)).path
    : pathTo('/login', {
        workspace: workspace.slug,
        application: applicationId,
        next,
        login_hint: loginHint,
      });
  const admitted = path === next ? member : undefined;
  if (!admitted && !isPassive) return seeOther(path);

  if (!(await loginRequests(workspace.id).take(key))) throw badRequest(SPENT);
  const earlier = signedInAfter > 0 ? await earlierSessions(workspace.id).take(key) : undefined;
  if (admitted && earlier) await succeedSession(admitted, earlier);
  return loggingRefusals(service, async () => {
    // The list may have changed while the user signed in.
    const acsUrl = listedAcsUrl(service, request.acsUrl);
    const response = await (admitted
      ? vouchFor(service, request, admitted)
      : declinePassive(service, request));
    return withStrictPolicy(
      postingPage(acsUrl, { SAMLResponse: toBase64(response), RelayState: request.relayState }),
    );
  });
}
