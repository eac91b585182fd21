import { z } from 'zod';
import type { Asked } from '@/app/api/identity/endpoint';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { ClientActor } from '@/lib/server/access/actor';
import type { Holder } from '@/lib/server/identity/tokens/holder';
import { readUserToken } from '@/lib/server/identity/tokens/user-token';

export const optionalText = maybe(z.string());
export const optionalFlag = maybe(z.boolean());

/** FusionAuth's clients may send a null for what they leave out. */
export const fieldsSchema = z
  .record(z.string(), z.unknown(), 'Send this object.')
  .transform((fields) => Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)));

/** The object that the body wraps in this name, as it was sent. */
export function wrapped({ body }: Asked, name: string): Record<string, unknown> {
  const schema = z.object({ [name]: z.record(z.string(), z.unknown(), 'Send this object.') });
  return parseWith(schema, body)[name] ?? {};
}

/** As `wrapped`, without its nulls. */
export const fieldsIn = (asked: Asked, name: string): Record<string, unknown> =>
  fieldsSchema.parse(wrapped(asked, name));

/** For the routes that take their arguments in the query or in the body. */
export function argumentsOf({ query, body }: Asked): Record<string, unknown> {
  return { ...Object.fromEntries(query), ...parseWith(fieldsSchema, body) };
}

/** A required part of the path or of the query. */
export function required({ params, query }: Asked, name: string): string {
  const value = params[name] ?? query.get(name);
  if (!value) throw Refusal.field(name, 'This is required.');
  return value;
}

export const isSet = ({ query }: Asked, name: string): boolean => query.get(name) === 'true';

export async function bearerOf({ request }: Asked): Promise<Holder & { claims: object }> {
  const token = /^(?:Bearer|JWT) +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  if (!token) throw new Refusal('unauthenticated', 'Send an access token.');
  return readUserToken(token, request.headers);
}

/** For the forms of an open route that do need a key. */
export function needed(key: ClientActor | undefined): ClientActor {
  if (!key) throw new Refusal('unauthenticated', 'Send an API key.');
  return key;
}

/** What a field names and does not exist is that field's fault, where a missing part of the path is a 404. */
export function namedBy<T>(field: string, lookUp: Promise<T>): Promise<T> {
  return lookUp.catch((error) => {
    throw isRefusal(error) && error.code === 'not-found' ? Refusal.field(field, error.message) : error;
  });
}
