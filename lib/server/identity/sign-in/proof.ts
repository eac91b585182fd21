import { z } from 'zod';
import { keysOf } from '@/lib/base/identity/fields';
import { signInMethods } from '@/lib/base/identity/user';
import { clientAddress } from '@/lib/server/platform/http/client-address';

/** What someone has shown so far. Only code that has checked it makes one. */
export const proofSchema = z.object({
  workspaceId: z.string(),
  userId: z.string(),
  method: z.enum(keysOf(signInMethods)),
  applicationId: z.string().optional(),
  hasSecondFactor: z.boolean().optional(),
  /** Through the identity API, where there is no form to register with. */
  isHeadless: z.boolean().optional(),
  provider: z.object({ id: z.string(), name: z.string() }).optional(),
  /** What to store in the registration once they are let in. */
  registration: z
    .object({
      /** Otherwise only one that exists is changed. */
      creates: z.boolean(),
      roles: z.array(z.string()).optional(),
      data: z.record(z.string(), z.unknown()).optional(),
    })
    .optional(),
});

export type Proof = z.output<typeof proofSchema>;

export interface Device {
  address: string;
  userAgent: string;
}

export function deviceOf(headers: Headers): Device {
  return { address: clientAddress(headers), userAgent: (headers.get('user-agent') ?? '').slice(0, 400) };
}
