import { lookUpWorkspaceById } from '@/db/lookups';
import type { Outcome } from '@/lib/base/outcome';
import type { Actor } from '@/lib/server/access/actor';
import { sendBrandedMail } from '@/lib/server/identity/mailed-links/mailed-link';
import { workspaceOf } from '@/lib/server/identity/sign-in/entrance';
import { toOutcome } from '@/lib/server/platform/to-refusal';
import { type InvitationLink, invite } from './invitations';

export interface MailedInvitation extends InvitationLink {
  mail: Outcome<'sent' | 'printed'>;
}

/** The invitation stands whether or not its mail goes out: the admin can pass the link on. */
export async function mailInvitation(actor: Actor, input: unknown): Promise<MailedInvitation> {
  const invitation = await invite(actor, input);
  const mail = await toOutcome(async () => {
    const workspace = workspaceOf({ workspace: await lookUpWorkspaceById(actor.workspaceId) });
    return sendBrandedMail(workspace, {
      kind: 'invitation',
      to: invitation.email,
      url: invitation.url,
      locales: [],
    });
  });
  return { ...invitation, mail };
}
