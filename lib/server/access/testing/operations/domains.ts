import { ADMINS } from '@/lib/server/access/testing/world';
import { addDomain, listDomains, removeDomain, verifyDomain } from '@/lib/server/identity/domains/domains';
import { listSigningKeys } from '@/lib/server/identity/provider/rotate-keys';

const newDomain = (actor) => addDomain(actor, { host: `${crypto.randomUUID()}.example.com` });
const own = { users: ADMINS, inOwnWorkspace: true };
const onDomain = { users: ADMINS, prepare: (world) => newDomain(world.admin) };

export const operations = {
  listDomains: { ...own, run: (actor) => listDomains(actor) },
  listSigningKeys: { ...own, run: (actor) => listSigningKeys(actor) },
  addDomain: { ...own, run: newDomain },
  verifyDomain: {
    ...onDomain,
    run: (actor, _world, { id, challenge }) => verifyDomain(actor, id, async () => [[challenge]]),
  },
  removeDomain: { ...onDomain, run: (actor, _world, { id }) => removeDomain(actor, id) },
};
