import { z } from 'zod';
import type { Answer, Asked, Endpoints } from '@/app/api/identity/endpoint';
import { empty, within } from '@/app/api/identity/errors';
import { parseWith } from '@/lib/base/parse-with';
import type { ClientActor } from '@/lib/server/access/actor';
import { readApplication } from '@/lib/server/identity/applications/applications';
import { readUser } from '@/lib/server/identity/users/look-up-user';
import {
  addRegistration,
  deleteRegistration,
  registrationSchema,
  reviseRegistration,
} from '@/lib/server/identity/users/registrations';
import { toRegistrationResource } from '@/lib/server/identity/users/user-resource';
import { beginRegistrationVerification } from '@/lib/server/identity/users/verify-registration';
import { revised } from './patch';
import { namedBy, optionalFlag, required, wrapped } from './read-asked';
import { addUser } from './users';

const requestSchema = z.object({
  registration: registrationSchema,
  user: z.unknown().optional(),
  skipRegistrationVerification: optionalFlag,
});

async function register(key: ClientActor, asked: Asked): Answer {
  const {
    registration: given,
    user: newUser,
    skipRegistrationVerification,
  } = parseWith(requestSchema, asked.body);
  const { id: applicationId } = await namedBy(
    'registration.applicationId',
    readApplication(key, given.applicationId),
  );
  const values = { ...given, verified: skipRegistrationVerification || given.verified };
  const user = newUser ? await addUser(key, asked, values) : undefined;
  const id = user?.id ?? required(asked, 'userId');
  const registration =
    user?.registrations[0] ??
    toRegistrationResource(await within('registration', addRegistration(key, id, values)));
  const registrationVerificationId = registration.verified
    ? undefined
    : await beginRegistrationVerification(key, { id }, applicationId);
  return { registration, user, registrationVerificationId };
}

async function changeRegistration(key: ClientActor, asked: Asked): Answer {
  const given = wrapped(asked, 'registration');
  const userId = required(asked, 'userId');
  return within('registration', async () => {
    const { applicationId } = parseWith(registrationSchema.pick({ applicationId: true }), {
      applicationId: asked.params.applicationId ?? given.applicationId,
    });
    const row = await reviseRegistration(key, userId, applicationId, (current) =>
      revised(asked, current, given),
    );
    return { registration: toRegistrationResource(row) };
  });
}

export const registrationEndpoints: Endpoints = {
  'POST /api/user/registration/{userId?}': register,
  'PUT /api/user/registration/{userId}/{applicationId?}': changeRegistration,
  'PATCH /api/user/registration/{userId}/{applicationId?}': changeRegistration,
  async 'GET /api/user/registration/{userId}/{applicationId}'(key, asked) {
    const { registrations } = await readUser(key, { id: required(asked, 'userId') });
    const registration = registrations.find(
      ({ applicationId }) => applicationId === asked.params.applicationId,
    );
    return registration ? { registration } : empty(404);
  },
  async 'DELETE /api/user/registration/{userId}/{applicationId}'(key, asked) {
    await deleteRegistration(key, required(asked, 'userId'), required(asked, 'applicationId'));
    return undefined;
  },
};
