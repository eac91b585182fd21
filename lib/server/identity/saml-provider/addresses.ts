import { config } from '@/lib/server/platform/config';

export interface Addresses {
  entityId: string;
  metadata: string;
  login: string;
  logout: string;
  initiate: string;
}

export function addressesOf(workspaceId: string, applicationId: string, origin = config().url): Addresses {
  const metadataPath = `/samlv2/metadata/${workspaceId}/${applicationId}`;
  return {
    // A service knows us by this, so it is the same on every domain.
    entityId: config().url + metadataPath,
    metadata: origin + metadataPath,
    login: `${origin}/samlv2/login/${workspaceId}`,
    logout: `${origin}/samlv2/logout/${workspaceId}`,
    initiate: `${origin}/samlv2/initiate-login/${workspaceId}/${applicationId}`,
  };
}
