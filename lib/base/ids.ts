export function newId(): string {
  return crypto.randomUUID();
}

/** Postgres raises an error for a malformed uuid, where a caller should simply find nothing. */
export function isId(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}

/** The start of an id, short enough to read out on the phone. */
export function shortReference(id: string): string {
  return id.slice(0, 8).toUpperCase();
}

/** For a browser, where `crypto.randomUUID` is missing over plain HTTP. */
export const randomKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');
