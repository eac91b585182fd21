import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { listRoutes } from '@/app/api/identity/routes';
import { forPage } from '@/app/console/page-guards';
import { WayList } from '@/components/account/way-list';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { SectionHeading } from '@/components/console/section-heading';
import { TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { type ApiKey, listApiKeys } from '@/lib/server/identity/api-keys/api-keys';
import { changeApiKeyAction, createApiKeyAction, deleteApiKeyAction } from './actions';
import { RoutePicker } from './route-picker';

function KeyDialog({ apiKey }: { apiKey?: ApiKey }): ReactNode {
  return (
    <SettingsDialog
      label={apiKey ? 'Change' : 'New API key'}
      subject={apiKey?.name}
      size={apiKey && 'small'}
      variant={apiKey ? undefined : 'primary'}
      wide
      title={apiKey?.name ?? 'New API key'}
      description="Give each program a key of its own, with only what it needs."
      submit={apiKey ? 'Save key' : 'Create key'}
      save={apiKey ? changeApiKeyAction.bind(null, apiKey.id) : createApiKeyAction}
    >
      <TextSetting name="name" label="Name" value={apiKey?.name} />
      <RoutePicker routes={listRoutes()} allowed={apiKey ? apiKey.endpoints : {}} />
    </SettingsDialog>
  );
}

function describeReach({ endpoints }: ApiKey): string {
  if (!endpoints) return 'Everything';
  const lines = Object.entries(endpoints).map(([path, methods]) => `${methods.join(', ')} ${path}`);
  return lines.length > 3 ? `${lines.length} routes` : lines.join('; ');
}

export default async function ApiKeysPage(): Promise<ReactNode> {
  const ways = (await forPage(listApiKeys)).map((apiKey) => ({
    key: apiKey.id,
    title: apiKey.name,
    detail: describeReach(apiKey),
    at: apiKey.createdAt,
    end: (
      <div key={apiKey.id} className="flex gap-2">
        <KeyDialog apiKey={apiKey} />
        <ConfirmDialog
          label="Delete"
          title={`Delete ${apiKey.name}?`}
          description="Whatever uses it is refused from now on."
          confirmLabel="Delete key"
          action={deleteApiKeyAction.bind(null, apiKey.id)}
        />
      </div>
    ),
  }));
  return (
    <>
      <SectionHeading
        title="API keys"
        description="Your own servers use these to sign users in and to manage them, with FusionAuth's client libraries."
      >
        <KeyDialog />
      </SectionHeading>
      {ways.length > 0 ? (
        <Card>
          <WayList label="API keys" ways={ways} />
        </Card>
      ) : (
        <EmptyState
          icon={KeyRound}
          title="No API keys yet"
          description="Make one for each program that manages users. To calculate or save records, a program needs an API client instead."
        />
      )}
    </>
  );
}
