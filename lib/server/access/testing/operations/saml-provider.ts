import { ADMINS } from '@/lib/server/access/testing/world';
import { readSamlDetails } from '@/lib/server/identity/saml-provider/read-details';

export const operations = {
  readSamlDetails: { users: ADMINS, run: (actor, world) => readSamlDetails(actor, world.appId) },
};
