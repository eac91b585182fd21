import type { ReactNode } from 'react';
import { deleteConnectorAction, saveConnectorAction } from '@/app/console/identity/actions';
import { forPage } from '@/app/console/page-guards';
import { WayList } from '@/components/account/way-list';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { UserImport } from '@/components/console/identity/user-import';
import { More, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import type { ConnectorView } from '@/lib/base/identity/migration';
import { listApplications } from '@/lib/server/identity/applications/applications';
import { listConnectors } from '@/lib/server/identity/migration/connectors';

function ConnectorDialog({ connector }: { connector?: ConnectorView }): ReactNode {
  const stored = connector?.headerNames.join(', ');
  return (
    <SettingsDialog
      label={connector ? 'Change' : 'New connector'}
      subject={connector?.name}
      size="small"
      title={connector?.name ?? 'New connector'}
      description="We post the loginId and password to it. It answers with the user, or with 404."
      submit="Save connector"
      save={saveConnectorAction.bind(null, connector?.id)}
    >
      <TextSetting name="name" label="Name" value={connector?.name} />
      <TextSetting name="url" label="Address" placeholder="https://" value={connector?.url} />
      <Pair>
        <TextSetting
          name="domains"
          as="list"
          label="Email domains"
          help="Or * for all."
          value={connector?.domains.join(', ') ?? '*'}
        />
        <TextSetting
          name="timeoutSeconds"
          label="Seconds to wait"
          type="number"
          value={connector?.timeoutSeconds ?? 5}
        />
      </Pair>
      <SwitchSetting
        name="migrates"
        label="Move each user at their first sign-in"
        help="Otherwise the old system is asked every time."
        value={connector?.migrates ?? true}
      />
      <More title="Credentials">
        <Pair>
          <TextSetting name="username" label="User name for HTTP Basic" />
          <TextSetting name="password" label="Password for HTTP Basic" type="password" />
        </Pair>
        <TextSetting
          name="headers"
          label="Headers"
          rows={2}
          placeholder="X-Api-Key: …"
          help={stored && `Stored: ${stored}. New credentials replace all of them.`}
        />
      </More>
    </SettingsDialog>
  );
}

export default async function MigrationPage(): Promise<ReactNode> {
  const applications = (await forPage(listApplications)).map(({ id, name }) => ({ id, name }));
  const ways = (await forPage(listConnectors)).map((connector) => ({
    key: connector.id,
    title: connector.name,
    detail: `${connector.domains.join(', ') || 'No domains'} · asked ${connector.migrates ? 'once for each user' : 'every time'}`,
    end: (
      <div key={connector.id} className="flex gap-2">
        <ConnectorDialog connector={connector} />
        <ConfirmDialog
          label="Delete"
          title={`Delete ${connector.name}?`}
          description="Those who have not been moved yet can no longer sign in with their old password."
          confirmLabel="Delete connector"
          action={deleteConnectorAction.bind(null, connector.id)}
        />
      </div>
    ),
  }));
  return (
    <>
      <Card
        title="Import users"
        description="With their password hashes, roles, links and data. Users who are here already stay as they are, so you can run it again."
      >
        <UserImport applications={applications} />
      </Card>
      <Card
        title="Move users as they sign in"
        description="For passwords that cannot be exported: a connector asks the old system whether one is right."
      >
        <WayList label="Connectors" ways={ways} />
        <div>
          <ConnectorDialog />
        </div>
      </Card>
    </>
  );
}
