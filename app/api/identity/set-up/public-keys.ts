import type { Endpoints } from '@/app/api/identity/endpoint';
import {
  listPublicKeys,
  readApplicationsKey,
  readPublicKey,
} from '@/lib/server/identity/provider/public-keys';

export const publicKeyEndpoints: Endpoints = {
  'GET /api/jwt/public-key': {
    async open(_key, { query }) {
      const [kid, applicationId] = [query.get('kid'), query.get('applicationId')];
      if (kid) return { publicKey: await readPublicKey(kid) };
      if (applicationId) return { publicKey: await readApplicationsKey(applicationId) };
      return { publicKeys: Object.fromEntries(await listPublicKeys()) };
    },
  },
};
