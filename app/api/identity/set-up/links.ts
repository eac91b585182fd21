import { z } from 'zod';
import type { Endpoints } from '@/app/api/identity/endpoint';
import { empty, within } from '@/app/api/identity/errors';
import { Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import type { ClientActor } from '@/lib/server/access/actor';
import {
  type IdentityLink,
  linkIdentity,
  listIdentityLinks,
  unlinkIdentity,
} from '@/lib/server/identity/federation/manage-links';
import { bodySchema, type FieldMap, inTheirWords, toOurs, toTheirs } from './field-map';
import { typeOf } from './provider-body';

const fields: FieldMap = {
  identityProviderId: 'providerId',
  identityProviderUserId: 'subject',
  userId: 'userId',
  displayName: 'displayName',
};

const show = (link: IdentityLink, key: ClientActor): object =>
  toTheirs(fields, link, {
    tenantId: key.workspaceId,
    identityProviderName: link.providerName,
    identityProviderType: typeOf(link.protocol),
    insertInstant: link.createdAt.getTime(),
    lastLoginInstant: link.lastLoginAt?.getTime(),
  });

export const linkEndpoints: Endpoints = {
  async 'POST /api/identity-provider/link'(key, { body }) {
    const { identityProviderLink: given } = parseWith(z.object({ identityProviderLink: bodySchema }), body);
    const link = await within(
      'identityProviderLink',
      inTheirWords(fields, linkIdentity(key, toOurs(fields, given))),
    );
    return { identityProviderLink: show(link, key) };
  },
  async 'GET /api/identity-provider/link'(key, { query }) {
    const wantsOne = query.has('identityProviderUserId');
    const needed = wantsOne ? 'identityProviderId' : 'userId';
    if (!query.has(needed)) throw Refusal.field(needed, 'Fill this in.');
    const links = await inTheirWords(
      fields,
      listIdentityLinks(key, toOurs(fields, Object.fromEntries(query))),
    );
    const shown = links.map((link) => show(link, key));
    if (!wantsOne) return { identityProviderLinks: shown };
    return shown[0] ? { identityProviderLink: shown[0] } : empty(404);
  },
  async 'DELETE /api/identity-provider/link'(key, { query }) {
    const link = await inTheirWords(fields, unlinkIdentity(key, toOurs(fields, Object.fromEntries(query))));
    return { identityProviderLink: show(link, key) };
  },
};
