import type { ClientActor } from '@/lib/server/access/actor';

/** A request to the identity API. */
export interface Asked {
  request: Request;
  /** The path's parts by name. One that is optional and absent is undefined. */
  params: Record<string, string | undefined>;
  /** Without the arguments that FusionAuth's client sends as the words "null" and "undefined". */
  query: URLSearchParams;
  /** The names of the arguments that came like that, or empty. A delete must not grow wider for lack of them. */
  blanks: string[];
  /** `{}` if there is none. */
  body: unknown;
}

/** An object is sent as JSON with status 200, and undefined as an empty 200. */
export type Answer = Promise<object | Response | undefined>;

export type Endpoint =
  | ((key: ClientActor, asked: Asked) => Answer)
  /** It needs no API key, and is given one that was sent. */
  | { open: (key: ClientActor | undefined, asked: Asked) => Answer };

/** By method and path, such as `POST /api/user/{userId?}`. A fixed part wins over a parameter. */
export type Endpoints = Record<`${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /api/${string}`, Endpoint>;
