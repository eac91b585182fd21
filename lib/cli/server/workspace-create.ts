import { allScopes } from '@/lib/base/scopes';
import { createApiClient } from '@/lib/server/api-clients/api-clients';
import { createWorkspace } from '@/lib/server/identity/accounts/create-workspace';
import { createApiKey } from '@/lib/server/identity/api-keys/api-keys';
import { openDatabase } from './open-database';

interface Options {
  name: string;
  email: string;
  password: string;
  json?: boolean;
}

export async function workspaceCreate(options: Options): Promise<void> {
  const database = await openDatabase();
  try {
    const { slug, admin } = await createWorkspace(options, { emailVerified: true });
    const client = await createApiClient(admin, { name: 'Command line', scopes: allScopes });
    const { key: apiKey } = await createApiKey(admin, { name: 'Command line', endpoints: null });
    const { workspaceId } = admin;
    const forPeople = [
      `Workspace      ${slug} (${workspaceId})`,
      `Sign in at     /login?workspace=${slug}`,
      `Client id      ${client.clientId}`,
      `Client secret  ${client.clientSecret}`,
      `API key        ${apiKey}`,
      'The secret and the key are shown only now.',
    ];
    console.log(
      options.json ? JSON.stringify({ workspaceId, slug, ...client, apiKey }) : forPeople.join('\n'),
    );
  } finally {
    await database.close();
  }
}
