import type { WorkspaceSummary } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import { selectApplications } from '@/lib/server/identity/applications/find-application';
import { listParticipants, logoutRequestUrl } from '@/lib/server/identity/saml-provider/participants';
import { asService } from '@/lib/server/identity/saml-provider/service';

interface Reach {
  /** The one application to tell. */
  only?: string;
  /** The service that asked, which gets a response and no request. */
  askedBySaml?: string;
}

/** The addresses that tell applications of a logout. Ask before the session ends: its participants go with it. */
export async function framesFor(
  workspace: WorkspaceSummary,
  member: Member | undefined,
  { only, askedBySaml }: Reach = {},
): Promise<string[]> {
  const applications = await inWorkspace(workspace.id, selectApplications);
  const participants = member ? await listParticipants(member) : [];
  const frames = new Set<string>();
  for (const application of applications.filter(({ id, active }) => active && id === (only ?? id))) {
    const { logoutUrl } = application.settings.oauth;
    if (logoutUrl) frames.add(logoutUrl);
    const service = application.id === askedBySaml ? undefined : asService(workspace, application);
    const participant = participants.find(({ applicationId }) => applicationId === application.id);
    if (participant && service?.saml.singleLogoutUrl)
      frames.add(await logoutRequestUrl(service, participant));
  }
  return [...frames];
}
