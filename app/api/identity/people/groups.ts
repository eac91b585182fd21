import { z } from 'zod';
import type { Answer, Asked, Endpoints } from '@/app/api/identity/endpoint';
import { within } from '@/app/api/identity/errors';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { ClientActor } from '@/lib/server/access/actor';
import { addMembers, removeMembers, searchMembers } from '@/lib/server/identity/people/group-members';
import {
  type GroupResource,
  listGroupResources,
  readGroupResource,
  roleIdsOf,
  saveGroupResource,
} from '@/lib/server/identity/people/group-resources';
import { deleteGroup } from '@/lib/server/identity/people/groups';
import { revised } from './patch';
import { fieldsIn, fieldsSchema, namedBy, optionalText, required } from './read-asked';

const requestSchema = z.object({ group: fieldsSchema, roleIds: z.unknown().optional() });

/** `roleIds` stands beside the group in the body, and its other fields inside it. */
async function save(key: ClientActor, body: unknown, ids: { chosen?: string; stored?: string }): Answer {
  const { group, roleIds } = parseWith(requestSchema, body);
  const saved = await saveGroupResource(
    key,
    { ...group, id: ids.chosen ?? group.id, roleIds },
    ids.stored,
  ).catch((error) => {
    if (!isRefusal(error) || error.problems.length === 0) throw error;
    const placeOf = (name: string): string => (name.startsWith('roleIds') ? name : `group.${name}`);
    throw Refusal.of(
      error.code,
      error.problems.map(({ name, message }) => ({ name: placeOf(name), message })),
    );
  });
  return { group: saved };
}

async function changeGroup(key: ClientActor, asked: Asked): Answer {
  const group = await readGroupResource(key, required(asked, 'groupId'));
  const given = parseWith(z.record(z.string(), z.unknown()), asked.body);
  return save(key, revised(asked, { group, roleIds: roleIdsOf(group) }, given), { stored: group.id });
}

const searchSchema = z.object({
  search: z.object({
    name: optionalText,
    startRow: maybe(z.int().min(0)),
    numberOfResults: maybe(z.int().min(0)),
  }),
});

function hasName({ name }: GroupResource, wanted: string): boolean {
  return wanted
    .toLowerCase()
    .split('*')
    .every((part) => name.toLowerCase().includes(part));
}

export const groupEndpoints: Endpoints = {
  'GET /api/group': async (key) => ({ groups: await listGroupResources(key) }),
  'GET /api/group/{groupId}': async (key, asked) => ({
    group: await readGroupResource(key, required(asked, 'groupId')),
  }),
  'POST /api/group/{groupId?}': (key, { body, params }) => save(key, body, { chosen: params.groupId }),
  'PUT /api/group/{groupId}': changeGroup,
  'PATCH /api/group/{groupId}': changeGroup,
  async 'DELETE /api/group/{groupId}'(key, asked) {
    await deleteGroup(key, required(asked, 'groupId'));
    return undefined;
  },
  async 'POST /api/group/search'(key, { body }) {
    const { name = '', startRow = 0, numberOfResults = 25 } = parseWith(searchSchema, body).search;
    const found = (await listGroupResources(key)).filter((group) => hasName(group, name));
    return { total: found.length, groups: found.slice(startRow, startRow + numberOfResults) };
  },
  'POST /api/group/member': async (key, { body }) => ({
    members: await namedBy('members', addMembers(key, body)),
  }),
  'PUT /api/group/member': async (key, { body }) => ({
    members: await namedBy('members', addMembers(key, body, { replaces: true })),
  }),
  async 'DELETE /api/group/member/{memberId?}'(key, asked) {
    const { memberId } = asked.params;
    let named = asked.body;
    if (memberId) named = { memberIds: [memberId] };
    else if (asked.query.has('groupId'))
      named = { members: { [required(asked, 'groupId')]: [required(asked, 'userId')] } };
    await removeMembers(key, named);
    return undefined;
  },
  async 'POST /api/group/member/search'(key, asked) {
    const search = fieldsIn(asked, 'search');
    return within('search', searchMembers(key, search));
  },
};
