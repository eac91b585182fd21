import type { Endpoints } from '@/app/api/identity/endpoint';
import { loginResponse } from '@/app/api/identity/people/login';
import { parseWith } from '@/lib/base/parse-with';
import { finishLogin, loginOptionsSchema } from '@/lib/server/identity/api-keys/log-in';
import { proveByCode } from '@/lib/server/identity/federation/prove-by-code';
import { deviceOf } from '@/lib/server/identity/sign-in/proof';

export const providerLoginEndpoints: Endpoints = {
  'POST /api/identity-provider/login': {
    async open(key, { body, request }) {
      const device = deviceOf(request.headers);
      const { ipAddress, ...options } = parseWith(loginOptionsSchema, body);
      const proof = await proveByCode(body, device.address);
      // Without the workspace's key, the caller could write any address into the user's history.
      const trusted = key?.workspaceId === proof.workspaceId ? { ipAddress } : {};
      return loginResponse(await finishLogin(proof, { ...options, ...trusted }, device));
    },
  },
};
