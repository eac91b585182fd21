import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import { cache } from 'react';
import { orNotFound } from '@/app/console/page-guards';
import type { FlowState } from '@/components/account/flow-form';
import type { HostedTexts, TextKey } from '@/lib/base/texts/bundles';
import { setSessionCookie } from '@/lib/server/identity/accounts/next-auth';
import { currentSite } from '@/lib/server/identity/domains/current-site';
import { type Brand, brandOf } from '@/lib/server/identity/settings/brand';
import { type Browser, currentBrowser, wantedLocales } from '@/lib/server/identity/sign-in/browser';
import type { Onward } from '@/lib/server/identity/sign-in/carry-on';
import { type Entrance, entranceAt, pathTo, type Whither } from '@/lib/server/identity/sign-in/entrance';
import { toOutcome } from '@/lib/server/platform/to-refusal';

export interface QueryProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export interface Setting {
  entrance: Entrance;
  browser: Browser;
  t: HostedTexts;
}

// A page's title needs it too. React's cache knows equal arguments only if they are plain text.
const openOnce = cache(async (query: string) => {
  const entrance = await orNotFound(entranceAt(await currentSite(), JSON.parse(query)));
  return { entrance, brand: await brandOf(entrance.workspace, await wantedLocales()) };
});

export function openHostedPage(query: object): Promise<{ entrance: Entrance; brand: Brand }> {
  return openOnce(JSON.stringify(query));
}

export async function titleFor(query: object, key: TextKey): Promise<Metadata> {
  const { t, name = 'Sheetwright' } = (await openHostedPage(query)).brand;
  return { title: { absolute: `${t(key)} · ${name}` }, description: null, robots: { index: false } };
}

export async function takeOnward({ path, session }: Onward): Promise<string> {
  if (session) await setSessionCookie(session);
  return path;
}

/** Next fetches an action's destination on the server, so one that is no page is left to the browser. */
function byWayOfPage(path: string, workspace: string | undefined): string {
  const isPage = /^\/(console|design|account|a|login(?!\/resume))([/?]|$)/.test(path);
  return isPage ? path : pathTo('/login/onward', { workspace, next: path });
}

/** Runs a hosted page's action. It leads on, or answers in the visitor's language. */
export async function flow<State extends FlowState>(
  whither: Whither,
  work: (setting: Setting) => Promise<Onward | State>,
): Promise<State | FlowState> {
  const { entrance, brand } = await openHostedPage(whither);
  const { t } = brand;
  const browser = await currentBrowser();
  const outcome = await toOutcome(() => work({ entrance, browser, t }));
  if (outcome.ok) {
    const { value } = outcome;
    return 'path' in value
      ? redirect(byWayOfPage(await takeOnward(value), entrance.whither.workspace))
      : value;
  }
  const { message, problems } = outcome.refusal;
  if (problems.length === 0) return { message: t.sentence(message) };
  return {
    problems: Object.fromEntries(
      problems.toReversed().map((problem) => [problem.name, t.sentence(problem.message)]),
    ),
  };
}
