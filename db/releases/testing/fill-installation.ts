import { sql } from 'drizzle-orm';
import { expect } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { fillWorkspace } from '@/db/testing/fill-workspace';
import { inWorkspace } from '@/db/transactions';
import { rotateClientSecret } from '@/lib/server/api-clients/client-secrets';
import { buildDocx } from '@/lib/server/documents/testing/build-docx';
import { enrol, newTotpSecret } from '@/lib/server/identity/accounts/second-factor';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { putLink } from '@/lib/server/identity/federation/links';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { saveConnector } from '@/lib/server/identity/migration/connectors';
import { keysOf } from '@/lib/server/identity/saml-provider/keys';
import { codeFor } from '@/lib/server/identity/testing/site';
import { connect } from '@/lib/server/messages/connections/connect';
import { email, quoteApp, save } from '@/lib/server/pipeline/runs/testing/quote-app';
import { visit } from '@/lib/server/pipeline/testing/visit';
import { overrideSettings } from '@/lib/server/platform/config';
import { purposes } from '@/lib/server/platform/purposes';
import { encrypt } from '@/lib/server/platform/secrets';
import { orderApp } from '@/lib/server/records/testing/order-app';
import { linesOf } from '@/lib/server/records/testing/order-design';
import { emit } from '@/lib/server/webhooks/emit';
import { createSubscription } from '@/lib/server/webhooks/subscriptions';
import { startOutside } from './outside';

async function accepted(call) {
  const { status, body } = await call;
  expect(status, body.detail).toBeLessThan(300);
  return body;
}

/** Two versions, a template, a secret, and a record with an edit, rows and a file. */
async function addOrders(tenant) {
  const app = await orderApp(tenant);
  const paper = await visit(tenant, app).upload('paper', 'order.bin', Uint8Array.of(0, 9, 10, 92, 255));
  const inputs = {
    customer: 'Zoë \\N\t"Ltd" 🏠',
    lines: linesOf(['Bolt', 3], ['Nut', 4]),
    paper: [paper.id],
  };
  const { record } = await accepted(app.call('POST', '/records', { inputs }));
  await accepted(
    app.call('PUT', `/records/${record.id}`, { inputs: { ...inputs, discount: 0.1 }, baseVersion: 1 }),
  );

  await accepted(app.replaceWorkbook({ B5: 12 }));
  const form = new FormData();
  form.set('template', new File([buildDocx(['{{customer}} owes {{total}}'])], 'invoice.docx'));
  await accepted(app.call('POST', '/documents', form));
  await accepted(app.call('PUT', '/secrets/RATES_KEY', { value: 'the rates key' }));
  await accepted(app.publish());
  await app.save({ customer: 'Second', rush: true });
  return { id: app.id, recordId: record.id, fileId: paper.id };
}

async function addIdentity(tenant) {
  const { admin } = tenant;
  const { workspaceId } = admin;
  const totpSecret = newTotpSecret();
  await enrol(workspaceId, admin.id, totpSecret, codeFor(totpSecret));
  const signer = await tenant.addClient({ signsRequests: true });
  const { clientSecret } = await rotateClientSecret(admin, signer.clientId);
  const { id: providerId } = await saveProvider(admin, {
    name: 'Company',
    connection: { protocol: 'oidc', issuer: 'https://idp.test/', clientId: 'us' },
    clientSecrets: { own: 'the provider secret' },
  });
  const encryptedToken = await encrypt('the refresh token', purposes.providerToken);
  await inWorkspace(workspaceId, (transaction) =>
    putLink(transaction, {
      providerId,
      subject: 'one',
      userId: admin.id,
      displayName: 'One',
      encryptedToken,
    }),
  );
  await saveConnector(admin, { name: 'Old', url: 'https://old.test/', headers: 'X-Key: the connector key' });
  const { id: applicationId } = await createApplication(admin, { name: 'Portal' });
  await keysOf(workspaceId, applicationId);
  return { totpSecret, providerId, applicationId, signer: { clientId: signer.clientId, clientSecret } };
}

/** An email whose first attempt has failed, and two events that have had none. */
async function addOwed(tenant, outside) {
  const { admin } = tenant;
  const subscription = await createSubscription(admin, {
    url: outside.endpoint.url,
    eventTypes: ['record.created', 'jwt.refresh'],
    headers: { 'x-key': 'the endpoint key' },
    sendsTokens: true,
  });
  const connectors = [{ id: 'chat', title: 'Chat', kind: 'slack' }];
  const quotes = await quoteApp(tenant, [save, email], { connectors });
  await connect(admin, quotes.id, 'chat', { url: `${outside.endpoint.url}/the-slack-key` });
  outside.mail.mood = 'down';
  await quotes.go({ customer: 'Ann', amount: 8 });
  await inWorkspace(admin.workspaceId, async (transaction) => {
    await emit(transaction, admin, { appId: null, type: 'jwt.refresh' }, () => [
      { subtype: '', content: {}, tokens: { token: 'the access token' } },
    ]);
    // A release must load whatever the date: events expire after a day, and a code must be later than the last.
    await transaction.execute(sql`update users set totp_period = 1`);
    await transaction.execute(sql`update webhook_deliveries set expires_at = '2200-01-01'`);
  });
  return { quotesId: quotes.id, subscription: { id: subscription.id, secret: subscription.secret } };
}

/**
 * Fills an empty database: one workspace that `expectWorking` uses, and another with a row in every table.
 * Answers the ids and credentials that only its users would know.
 */
export async function fillInstallation() {
  await using outside = await startOutside();
  await fillWorkspace(await newTenant('Every table'), outside.endpoint.url);
  overrideSettings(outside.settings);
  const tenant = await newTenant('Roofs');
  const { account, credentials } = tenant;
  return {
    ...{ workspaceId: tenant.admin.workspaceId, adminId: tenant.admin.id, account, credentials },
    orders: await addOrders(tenant),
    ...(await addIdentity(tenant)),
    ...(await addOwed(tenant, outside)),
  };
}
