import { z } from 'zod';
import type { Asked, Endpoints } from '@/app/api/identity/endpoint';
import { Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import {
  changePasswordByToken,
  changeUsersPassword,
  forgotPassword,
  openPasswordTicket,
} from '@/lib/server/identity/users/change-password';
import { readUser } from '@/lib/server/identity/users/look-up-user';
import {
  beginEmailVerification,
  openEmailTicket,
  vouchForEmail,
} from '@/lib/server/identity/users/verify-email';
import {
  beginRegistrationVerification,
  verifyRegistration,
} from '@/lib/server/identity/users/verify-registration';
import { bearerOf, needed, optionalFlag, optionalText, required } from './read-asked';

const nameSchema = z.object({ loginId: optionalText, email: optionalText, username: optionalText });
const changeSchema = z.object({
  changePasswordId: optionalText,
  password: optionalText,
  currentPassword: optionalText,
});
const forgotSchema = nameSchema.extend({
  sendForgotPasswordEmail: optionalFlag,
  sendForgotPasswordMessage: optionalFlag,
});
const verifySchema = z.object({ verificationId: optionalText, userId: optionalText });

function verificationIdIn({ params, body }: Asked): string {
  const id = params.verificationId ?? parseWith(verifySchema, body).verificationId;
  if (!id) throw Refusal.field('verificationId', 'This is required.');
  return id;
}

export const flowEndpoints: Endpoints = {
  async 'POST /api/user/forgot-password'(key, { body }) {
    const { sendForgotPasswordEmail, sendForgotPasswordMessage, ...name } = parseWith(forgotSchema, body);
    const sendsMail = sendForgotPasswordMessage ?? sendForgotPasswordEmail ?? true;
    return { changePasswordId: await forgotPassword(key, name, sendsMail) };
  },
  'GET /api/user/change-password/{changePasswordId?}': {
    async open(key, asked) {
      const { changePasswordId } = asked.params;
      if (changePasswordId) await openPasswordTicket(changePasswordId);
      else if (key) await readUser(key, { loginId: required(asked, 'loginId') });
      else await bearerOf(asked);
      return undefined;
    },
  },
  'POST /api/user/change-password/{changePasswordId?}': {
    async open(key, asked) {
      const { changePasswordId, ...passwords } = parseWith(changeSchema, asked.body);
      const ticket = asked.params.changePasswordId ?? changePasswordId;
      if (ticket) await (await openPasswordTicket(ticket)).use(passwords.password);
      else if (key) await changeUsersPassword(key, parseWith(nameSchema, asked.body), passwords);
      else await changePasswordByToken(await bearerOf(asked), passwords);
      return {};
    },
  },
  async 'PUT /api/user/verify-email'(key, asked) {
    const sendsMail = asked.query.get('sendVerifyEmail') !== 'false';
    return { verificationId: await beginEmailVerification(key, required(asked, 'email'), sendsMail) };
  },
  'POST /api/user/verify-email/{verificationId?}': {
    async open(key, asked) {
      const { userId, verificationId = asked.params.verificationId } = parseWith(verifySchema, asked.body);
      if (userId && !verificationId) await vouchForEmail(needed(key), userId);
      else await (await openEmailTicket(verificationIdIn(asked))).use();
      return undefined;
    },
  },
  async 'PUT /api/user/verify-registration'(key, asked) {
    if (
      !['sendVerifyRegistrationEmail', 'sendVerifyPasswordEmail'].some(
        (name) => asked.query.get(name) === 'false',
      )
    )
      throw Refusal.field(
        'sendVerifyRegistrationEmail',
        'No mail is sent for a registration. Set this to false, and pass the id on yourself.',
      );
    const name = { email: required(asked, 'email') };
    return {
      verificationId: await beginRegistrationVerification(key, name, required(asked, 'applicationId')),
    };
  },
  'POST /api/user/verify-registration/{verificationId?}': {
    async open(_key, asked) {
      await verifyRegistration(verificationIdIn(asked));
      return undefined;
    },
  },
};
