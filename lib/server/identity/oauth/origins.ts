import type { Application } from '@/lib/base/identity/application';

export function allowsOrigin({ settings: { oauth } }: Application, origin: string): boolean {
  // A native app's address has the origin "null", as does any sandboxed frame.
  return (
    origin !== 'null' &&
    [...oauth.origins, ...oauth.redirectUrls.map((address) => new URL(address).origin)].includes(origin)
  );
}
