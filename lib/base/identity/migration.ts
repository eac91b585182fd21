import { z } from 'zod';
import { displayNameSchema } from '@/lib/base/display-name';
import { domainsSchema, secureUrl } from './fields';

export const connectorSchema = z.object({
  name: displayNameSchema,
  url: secureUrl,
  /** `*` stands for every domain that no other connector lists. */
  domains: domainsSchema('*').min(1, 'Enter a domain, or * for all.'),
  /** Keeps the password here after the first sign-in. Otherwise the old system is asked every time. */
  migrates: z.boolean().default(true),
  timeoutSeconds: z.number('Enter a number.').int().min(1).max(30).default(5),
});

export type ConnectorSettings = z.output<typeof connectorSchema>;

export interface ConnectorView extends ConnectorSettings {
  id: string;
  /** The names of the headers that it sends. Their values are secret. */
  headerNames: string[];
}

export interface ImportNote {
  /** In the file, from 1. */
  position: number;
  email: string;
  /** Otherwise the user was imported, without what the message names. */
  isError: boolean;
  message: string;
}

export interface UserImportReport {
  dryRun: boolean;
  read: number;
  imported: number;
  /** They were here before, and are left as they are. */
  existing: number;
  failed: number;
  warned: number;
  /** Why the file could not be read to its end. */
  stopped?: string;
}

export function describeImport({
  dryRun,
  read,
  imported,
  existing,
  failed,
  warned,
}: UserImportReport): string {
  const count = (number: number): string => number.toLocaleString('en');
  const added = `${count(imported)} ${dryRun ? 'would be imported' : 'imported'}${warned > 0 ? ` (${count(warned)} with a note)` : ''}`;
  return `${count(read)} read: ${added}, ${count(existing)} already here, ${count(failed)} refused.`;
}
