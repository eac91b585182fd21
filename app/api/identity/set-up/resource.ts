import type { Asked, Endpoint } from '@/app/api/identity/endpoint';
import { within } from '@/app/api/identity/errors';
import { revised } from '@/app/api/identity/people/patch';
import { fieldsIn, wrapped } from '@/app/api/identity/people/read-asked';
import { Refusal } from '@/lib/base/errors';
import type { ClientActor } from '@/lib/server/access/actor';
import { chosenIdIn } from '@/lib/server/identity/chosen-id';
import type { Body } from './field-map';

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

export function oneOf<Item extends { id: string }>(items: Item[], id: string | undefined): Item {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw new Refusal('not-found', 'Nothing has this id.');
  return item;
}

/** The resource's own id is the path's parameter `id`. */
export function handlersOf<Stored>(
  resource: Resource<Stored>,
): Record<'create' | 'read' | 'change', Handler> {
  const { name } = resource;
  const wrap = (stored: Stored, key: ClientActor): object => ({ [name]: resource.show(stored, key) });
  return {
    async create(key, asked) {
      const { params } = asked;
      const given = fieldsIn(asked, name);
      const created = await within(name, () =>
        resource.create(key, { ...given, id: chosenIdIn({ id: params.id ?? given.id }) }, params),
      );
      return wrap(created, key);
    },
    read: async (key, { params }) => wrap(await resource.find(key, params), key),
    async change(key, asked) {
      const stored = await resource.find(key, asked.params);
      const given = wrapped(asked, name);
      const body = revised(asked, resource.show(stored, key), given);
      const patch = asked.request.method === 'PATCH' ? given : undefined;
      return wrap(await within(name, () => resource.change(key, { stored, body, patch }, asked.params)), key);
    },
  };
}
