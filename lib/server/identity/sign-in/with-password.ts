import { z } from 'zod';
import { routeByDomain } from '@/lib/server/identity/federation/offers';
import type { Browser } from './browser';
import { carryOn, type Onward } from './carry-on';
import { type Entrance, entranceOf, pathTo } from './entrance';
import { provePassword } from './prove-password';

const fieldsSchema = z.object({ email: z.string().catch(''), password: z.string().catch('') });

/** If the password opens several workspaces, they are listed to choose from. */
export async function signInWithPassword(
  entrance: Entrance,
  fields: unknown,
  browser: Browser,
): Promise<Onward | { choices: { slug: string; name: string }[] }> {
  const { whither, journey } = entrance;
  const credentials = {
    ...fieldsSchema.parse(fields),
    workspace: whither.workspace,
    applicationId: journey.applicationId,
  };
  const accounts = await provePassword(credentials, browser.address);
  const [account, another] = accounts;
  if (!account || another)
    return { choices: accounts.map(({ workspace: { slug, name } }) => ({ slug, name })) };
  const { workspace, userId } = account;
  const { applicationId, next } = entrance.workspace
    ? journey
    : (await entranceOf({ ...whither, workspace: workspace.slug })).journey;
  return carryOn(
    workspace,
    { proof: { workspaceId: workspace.id, userId, method: 'PASSWORD', applicationId }, next },
    browser,
  );
}

/** Where providers have domains, the address comes first, and decides between them and a password. */
export async function routeAddress(entrance: Entrance, fields: unknown): Promise<Onward> {
  const { email } = fieldsSchema.parse(fields);
  const routed = await routeByDomain(entrance, email);
  return {
    path: routed ?? pathTo('/login', { ...entrance.whither, login_hint: email.trim(), with: 'password' }),
  };
}
