import { inWorkspace } from '@/db/transactions';
import { domainOf } from '@/lib/base/identity/fields';
import { type Entrance, pathTo } from '@/lib/server/identity/sign-in/entrance';
import { forApplication } from './for-application';
import { pathOf, selectProviders } from './provider';

/** A provider as a sign-in page shows it. */
export interface ProviderButton {
  id: string;
  name: string;
  /** Empty for the usual words. */
  text: string;
  iconPath: string | undefined;
  /** With any, it has no button. */
  domains: string[];
  /** Begins a sign-in. It always has a query. */
  path: string;
}

export async function offersAt({ workspace, journey, whither }: Entrance): Promise<ProviderButton[]> {
  const providers = workspace ? await inWorkspace(workspace.id, selectProviders) : [];
  return providers.flatMap((provider) => {
    const { enabled, buttonText, iconUrl } = forApplication(provider, journey.applicationId);
    if (!enabled) return [];
    const { name, domains } = provider.settings;
    const iconPath = iconUrl
      ? pathTo(pathOf(provider, 'icon'), { application: journey.applicationId })
      : undefined;
    return {
      id: provider.id,
      name,
      domains,
      text: buttonText,
      iconPath,
      path: pathTo(pathOf(provider, 'signin'), whither),
    };
  });
}

/** Where someone with this address signs in, if not here. */
export async function routeByDomain(entrance: Entrance, email: string): Promise<string | undefined> {
  const offer = (await offersAt(entrance)).find(({ domains }) => domains.includes(domainOf(email)));
  return offer && `${offer.path}&${new URLSearchParams({ login_hint: email.trim() })}`;
}
