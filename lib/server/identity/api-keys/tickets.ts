import type { z } from 'zod';
import { lookUpWorkspaceById, type WorkspaceSummary } from '@/db/lookups';
import { Refusal } from '@/lib/base/errors';
import { type Keeping, statesOf } from '@/lib/server/identity/states';
import { linkToken } from '@/lib/server/platform/secrets';

// The ids that the identity API hands out for a later step come back without a key, so each names its workspace.

export const toTicket = (workspaceId: string, token: string): string => `${token}-${workspaceId}`;

export const spentTicket = (): Refusal => new Refusal('not-found', 'This id has expired or has been used.');

export async function splitTicket(ticket: string): Promise<{ workspace: WorkspaceSummary; token: string }> {
  const workspace = await lookUpWorkspaceById(ticket.slice(-36));
  if (!workspace) throw spentTicket();
  return { workspace, token: ticket.slice(0, -37) };
}

export interface Tickets<T> {
  issue(workspaceId: string, value: T, keeping: Keeping): Promise<string>;
  peek(ticket: string): Promise<T | undefined>;
  /** Refuses all but the first caller. */
  spend(ticket: string): Promise<T>;
}

export function ticketsOf<T>(kind: string, schema: z.ZodType<T>): Tickets<T> {
  return {
    async issue(workspaceId, value, keeping) {
      const token = linkToken();
      await statesOf(workspaceId, kind, schema).put(token, value, keeping);
      return toTicket(workspaceId, token);
    },
    async peek(ticket) {
      const { workspace, token } = await splitTicket(ticket);
      return statesOf(workspace.id, kind, schema).peek(token);
    },
    async spend(ticket) {
      const { workspace, token } = await splitTicket(ticket);
      const value = await statesOf(workspace.id, kind, schema).take(token);
      if (!value) throw spentTicket();
      return value;
    },
  };
}
