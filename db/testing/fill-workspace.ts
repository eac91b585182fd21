import { sql } from 'drizzle-orm';
import { inWorkspace } from '@/db/transactions';
import { saveButton } from '@/lib/definition/testing/build-definition';
import { addUser } from '@/lib/server/access/testing/add-user';
import { startSession } from '@/lib/server/identity/accounts/sessions';
import { saveGroup } from '@/lib/server/identity/people/groups';
import { invite } from '@/lib/server/identity/people/invitations';
import { fillIdentityTables } from '@/lib/server/identity/testing/fill-identity-tables';
import { connect as connectConnector } from '@/lib/server/messages/connections/connect';
import { startReplay } from '@/lib/server/pipeline/replay/replays';
import { visit } from '@/lib/server/pipeline/testing/visit';
import { overrideSettings } from '@/lib/server/platform/config';

const tables = [
  { kind: 'primary', id: 'primary', title: 'Records' },
  {
    kind: 'oneToMany',
    id: 'pairs',
    title: 'Pairs',
    name: 'pair',
    hasHeader: false,
    size: { rows: 1, columns: 2 },
    columns: [{ id: 'left', title: 'Left', type: 'integer', position: 0 }],
  },
];

/** Gives a workspace a row in every tenant table, and answers its app's id. Its webhook leads to `endpoint`. */
export async function fillWorkspace(tenant, endpoint) {
  const app = await tenant.design(
    { S: { B1: 1, C1: 2 } },
    {
      names: { paper: 'S!A1', pair: 'S!B1:C1' },
      controls: [
        { kind: 'file', name: 'paper' },
        {
          ...saveButton,
          events: [{ kind: 'save' }, { kind: 'export', process: 'sheet' }],
          hooks: [{ action: 'rules', hook: 'beforeSave' }],
        },
      ],
      tables,
      customActions: [{ id: 'rules', title: 'Rules', source: 'export function beforeSave() {}' }],
      exports: [{ id: 'sheet', title: 'Sheet', sheets: ['S'] }],
      connectors: [{ id: 'account', title: 'DocuSign', kind: 'docusign' }],
    },
  );
  const { upload, press } = visit(tenant, app);
  await press('save', { paper: [(await upload('paper', 'a.txt', 'a')).id] });
  const appId = app.id;
  const { admin } = tenant;
  await saveGroup(admin, { name: 'North', userIds: [admin.id], appIds: [appId] });
  await fillIdentityTables(admin, (await addUser(admin, 'limited', { appIds: [appId] })).id);
  await invite(admin, { email: 'new@example.com', role: 'limited' });
  await startReplay(admin, appId);
  overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: new URL(endpoint).host });
  await tenant.call('POST', '/subscriptions', {
    url: endpoint,
    eventTypes: ['app.published'],
  });
  await tenant.call('POST', `/apps/${appId}/publish`);
  await tenant.call('PUT', `/apps/${appId}/secrets/KEY`, { value: 'hush' });
  await connectConnector(admin, appId, 'account', {
    integrationKey: 'key',
    secretKey: 'secret',
    sandbox: true,
  });
  await startSession(tenant.admin.workspaceId, tenant.admin.id);
  await inWorkspace(admin.workspaceId, async (transaction) => {
    await transaction.execute(sql`insert into upload_parts (key, start, content) values ('a', 0, 'a')`);
    await transaction.execute(sql`insert into discarded_objects (file_id) values (gen_random_uuid())`);
  });
  return appId;
}
