import { addDomain, verifyDomain } from '@/lib/server/identity/domains/domains';

export const newHost = () => `login.${crypto.randomUUID()}.example.com`;

/** A verified domain of the admin's workspace. No DNS server is asked. */
export async function verifiedDomain(admin, host = newHost()) {
  const domain = await addDomain(admin, { host });
  await verifyDomain(admin, domain.id, async () => [[domain.challenge]]);
  return domain;
}
