import { forbidden, notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import { isRefusal } from '@/lib/base/errors';
import type { UserActor } from '@/lib/server/access/actor';
import type { App } from '@/lib/server/apps/find-app';
import { type AppDetails, readApp } from '@/lib/server/apps/read-app';
import { currentMember } from '@/lib/server/identity/accounts/current-member';
import type { Member } from '@/lib/server/identity/accounts/sessions';
import { readRecordsApp } from '@/lib/server/records/read-records-app';

export interface AppPageProps<More = unknown> {
  params: Promise<{ id: string } & More>;
}

/** Each page asks for itself: Next can render a page without running its layout. */
export async function signedInMember(): Promise<Member> {
  return (await currentMember()) ?? redirect('/login');
}

/** For what a page's address names, where a malformed part is as good as a missing thing. */
export function orNotFound<T>(finding: Promise<T>): Promise<T> {
  return finding.catch((error) => {
    if (isRefusal(error) && (error.code === 'not-found' || error.code === 'invalid-input')) notFound();
    if (isRefusal(error) && error.code === 'forbidden') forbidden();
    throw error;
  });
}

/** Runs a use case for a page, as whoever is signed in. */
export async function forPage<T>(read: (actor: UserActor) => Promise<T>): Promise<T> {
  return orNotFound(read((await signedInMember()).actor));
}

export const appOfPage = cache(async (id: string): Promise<AppDetails> => {
  const { actor } = await signedInMember();
  return orNotFound(readApp(actor, id));
});

/** For the pages that someone may see who does not build the app. */
export const recordsAppOfPage = cache(async (id: string): Promise<App> => {
  const { actor } = await signedInMember();
  return orNotFound(readRecordsApp(actor, id));
});
