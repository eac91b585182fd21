import { OWN_SECRET } from '@/lib/base/identity/provider';
import type { Provider } from './provider';

export interface Offer {
  enabled: boolean;
  createsRegistration: boolean;
  buttonText: string;
  iconUrl: string;
  clientId: string;
  clientSecret: string;
  scope: string;
}

/** A provider's settings under an application's overrides. No application means the workspace's own page. */
export function forApplication({ settings, secrets }: Provider, applicationId?: string): Offer {
  const isListed = applicationId !== undefined && Object.hasOwn(settings.applications, applicationId);
  const override = isListed ? settings.applications[applicationId] : undefined;
  const own = settings.connection.protocol === 'saml2' ? undefined : settings.connection;
  const overridingSecret = isListed ? secrets.clientSecrets[applicationId] : undefined;
  return {
    enabled: settings.enabled && (override?.enabled ?? settings.offeredByDefault),
    createsRegistration: override?.createsRegistration ?? settings.registersByDefault,
    buttonText: override?.buttonText || settings.buttonText,
    iconUrl: override?.iconUrl || settings.iconUrl,
    clientId: override?.clientId || own?.clientId || '',
    clientSecret: overridingSecret ?? secrets.clientSecrets[OWN_SECRET] ?? '',
    scope: override?.scope || own?.scope || '',
  };
}
