import { actionReasons, passkeys } from '@/db/schema/accounts';
import {
  apiKeys,
  consents,
  domains,
  grantTokens,
  samlKeys,
  samlParticipants,
  userGrants,
} from '@/db/schema/issuer';
import { inWorkspace } from '@/db/transactions';
import { startSession } from '@/lib/server/identity/accounts/sessions';
import { listActionKinds } from '@/lib/server/identity/actions/action-kinds';
import { takeAction } from '@/lib/server/identity/actions/user-actions';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { putLink } from '@/lib/server/identity/federation/links';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { saveLambda } from '@/lib/server/identity/lambdas/lambdas';
import { saveConnector } from '@/lib/server/identity/migration/connectors';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import { saveMessages } from '@/lib/server/identity/settings/message-bundles';
import { savePolicy } from '@/lib/server/identity/settings/policy';
import { admit } from '@/lib/server/identity/sign-in/admit';
import { makePasswordLink } from '@/lib/server/identity/users/manage-user';

/** Gives a workspace a row in every table of identity. */
export async function fillIdentityTables(admin, userId) {
  const { workspaceId } = admin;
  const url = 'https://idp.test/';
  const { id: providerId } = await saveProvider(admin, {
    name: 'Company',
    connection: { protocol: 'oidc', issuer: url, clientId: 'us' },
  });
  await saveLambda(admin, { name: 'Rules', type: 'OpenIDReconcile', body: 'function reconcile() {}' });
  await saveConnector(admin, { name: 'Old', url, domains: ['old.test'] });
  await savePolicy(admin, {});
  await saveMessages(admin, { locale: 'it' });
  await logEvents(workspaceId, { level: 'info', source: 'Company', message: 'Noted' });
  await admit({ workspaceId, userId, method: 'PASSWORD' }, { address: '', userAgent: '' });
  await takeAction(admin, userId, { kindId: (await listActionKinds(admin))[0].id });
  await makePasswordLink(admin, userId);
  const { id: applicationId } = await createApplication(admin, { name: 'Portal' });
  const { sessionId } = await startSession(workspaceId, userId);
  await inWorkspace(workspaceId, async (transaction) => {
    const [grantId, now] = [crypto.randomUUID(), new Date()];
    await transaction
      .insert(userGrants)
      .values({ id: grantId, userId, scopes: [], method: 'PASSWORD', signedInAt: now, expiresAt: now });
    await transaction.insert(grantTokens).values({ hash: grantId, grantId, payload: {} });
    await transaction.insert(consents).values({ userId, applicationId, answers: {} });
    await transaction.insert(samlKeys).values({ applicationId, encryptedKey: '', certificate: '' });
    await transaction
      .insert(samlParticipants)
      .values({ sessionId, applicationId, nameId: '', nameIdFormat: '', sessionIndex: '' });
    await transaction.insert(apiKeys).values({ name: 'Key', keyHash: grantId });
    await transaction.insert(domains).values({ host: 'apps.test', challenge: '' });
    await transaction.insert(actionReasons).values({ code: 'late', text: 'Late' });
    await putLink(transaction, { providerId, subject: 'one', userId, displayName: 'One' });
    await transaction
      .insert(passkeys)
      .values({ userId, credentialId: 'one', publicKey: Buffer.from('key'), counter: 0, name: 'Phone' });
  });
}
