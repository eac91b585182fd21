import { z } from 'zod';
import type { Asked, Endpoint } from '@/app/api/identity/endpoint';
import { within } from '@/app/api/identity/errors';
import { Refusal } from '@/lib/base/errors';
import { newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { ClientActor } from '@/lib/server/access/actor';
import { asBody, type Body, bodySchema } from './field-map';

export interface Change<Stored> {
  stored: Stored;
  /** The whole resource as it is to be. */
  body: Body;
  /** What a PATCH sent. */
  patch?: Body;
}

/** Something that is created, read and changed under one name, such as `{"lambda": {…}}`. */
interface Resource<Stored> {
  name: string;
  find(key: ClientActor, params: Asked['params']): Promise<Stored>;
  show(stored: Stored, key: ClientActor): Body;
  create(key: ClientActor, body: Body & { id: string }, params: Asked['params']): Promise<Stored>;
  change(key: ClientActor, change: Change<Stored>, params: Asked['params']): Promise<Stored>;
}

type Handler = Exclude<Endpoint, { open: unknown }>;

/** RFC 7396: objects merge, a list replaces, and null removes. */
function merge(target: unknown, patch: unknown): unknown {
  const changes = bodySchema.safeParse(patch).data;
  if (!changes) return patch;
  const merged = new Map(Object.entries(asBody(target)));
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) merged.delete(key);
    else merged.set(key, merge(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

export function oneOf<Item extends { id: string }>(items: Item[], id: string | undefined): Item {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw new Refusal('not-found', 'Nothing has this id.');
  return item;
}

/** The resource's own id is the path's parameter `id`. */
export function handlersOf<Stored>(
  resource: Resource<Stored>,
): Record<'create' | 'read' | 'replace' | 'patch', Handler> {
  const { name } = resource;
  const unwrap = (body: unknown): Body => asBody(parseWith(z.object({ [name]: bodySchema }), body)[name]);
  const wrap = (stored: Stored, key: ClientActor): object => ({ [name]: resource.show(stored, key) });
  const changing =
    (isPatch: boolean): Handler =>
    async (key, { params, body: sent }) => {
      const stored = await resource.find(key, params);
      const given = unwrap(sent);
      const change = isPatch
        ? { stored, body: asBody(merge(resource.show(stored, key), given)), patch: given }
        : { stored, body: given };
      return wrap(await within(name, () => resource.change(key, change, params)), key);
    };
  return {
    async create(key, { params, body }) {
      const given = unwrap(body);
      const created = await within(name, () => {
        const chosen = { id: params.id ?? given.id ?? newId() };
        const { id } = parseWith(z.object({ id: z.guid().toLowerCase() }), chosen);
        return resource.create(key, { ...given, id }, params);
      });
      return wrap(created, key);
    },
    read: async (key, { params }) => wrap(await resource.find(key, params), key),
    replace: changing(false),
    patch: changing(true),
  };
}
