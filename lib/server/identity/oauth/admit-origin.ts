import { Refusal } from '@/lib/base/errors';
import type { Application } from '@/lib/base/identity/application';
import { siteOf } from '@/lib/server/identity/domains/site';
import { allowRequestsOrigin } from '@/lib/server/platform/http/cross-origin';
import { allowsOrigin } from './origins';

/** Whether the request comes from no page, from one of ours, or from one of the application's, which may then read the answer. */
export async function admitOrigin(request: Request, application: Application | undefined): Promise<boolean> {
  const origin = request.headers.get('origin');
  if (origin === null) return true;
  if (!application || !allowsOrigin(application, origin))
    return origin === (await siteOf(request.headers)).origin;
  allowRequestsOrigin(request);
  return true;
}

export const foreignOrigin = (): Refusal =>
  new Refusal(
    'forbidden',
    "This page's origin is not one of those of the application that the token belongs to.",
  );

export async function requireOrigin(request: Request, application: Application | undefined): Promise<void> {
  if (!(await admitOrigin(request, application))) throw foreignOrigin();
}
