import { z } from 'zod';
import { displayNameSchema } from '@/lib/base/display-name';
import { shortText } from './fields';

/** A kind of thing that an admin can do to a user. The names are FusionAuth's. */
export const actionKindSchema = z
  .object({
    name: displayNameSchema,
    /** It lasts until a time. Otherwise it is a note of something that happened. */
    temporal: z.boolean().default(false),
    preventLogin: z.boolean().default(false),
    sendEndEvent: z.boolean().default(true),
    options: z
      .array(z.object({ name: displayNameSchema }))
      .max(50)
      .default([]),
    active: z.boolean().default(true),
  })
  .refine(({ temporal, preventLogin }) => temporal || !preventLogin, {
    path: ['preventLogin'],
    message: 'Only an action that lasts for a time can keep someone out.',
  });

export type ActionKindSettings = z.output<typeof actionKindSchema>;

export interface ActionDetails {
  comment?: string;
  option?: string;
  reason?: string;
  reasonCode?: string;
  applicationIds?: string[];
  notifyUser?: boolean;
}

export const actionDetailsSchema = z.object({
  comment: shortText.optional(),
  option: shortText.optional(),
  reason: shortText.optional(),
  reasonCode: shortText.optional(),
  applicationIds: z.array(z.guid()).max(100).optional(),
  notifyUser: z.boolean().optional(),
});

/** Stands for "until it is cancelled". */
export const FOREVER = new Date('9999-01-01T00:00:00Z');
