'use server';

import { save } from '@/app/console/change';
import type { Outcome } from '@/lib/base/outcome';
import { addDomain, removeDomain, verifyDomain } from '@/lib/server/identity/domains/domains';

export async function addDomainAction(input: object): Promise<Outcome> {
  return save((actor) => addDomain(actor, input));
}

export async function verifyDomainAction(id: string): Promise<Outcome> {
  return save((actor) => verifyDomain(actor, id));
}

export async function removeDomainAction(id: string): Promise<Outcome> {
  return save((actor) => removeDomain(actor, id));
}
