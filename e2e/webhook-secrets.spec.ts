import { startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { expect, open, signIn, test } from './support/fixtures';
import { button, field } from './support/hosted';
import { expectPage } from './support/identity';

test('an admin gives a webhook tokens, a password and headers, and removes a header', async ({
  page,
  workspace,
}) => {
  const receiver = await startLoopbackServer((_, response) => response.end());
  const dialog = page.getByRole('dialog');
  await signIn(page, workspace);
  await open(page, '/console/webhooks');
  await button(page, 'New webhook').click();
  await field(dialog, 'Address').fill(receiver.url);
  await dialog.getByText('Users and signing in').click();
  await field(dialog, 'Send the tokens themselves').check();
  await dialog.getByText('Headers and password').click();
  await field(dialog, 'User name').fill('us');
  await field(dialog, 'Password').fill('hush');
  await field(dialog, 'Add headers').fill('X-Key: a:b\nX-Old: c');
  await button(dialog, 'Create webhook').click();
  await expect(dialog.getByText(/^whsec_/)).toBeVisible();
  const [, id] = await dialog.locator('code').allTextContents();
  await button(dialog, 'Done').click();
  await expect(page.getByText('With tokens')).toBeVisible();

  await button(page, 'Edit').click();
  await field(dialog, 'Remove the header x-old').check();
  await expectPage(page, 'Edit this webhook');
  await button(dialog, 'Save changes').click();
  await expect(dialog).toBeHidden();
  await workspace.api.call('POST', `/subscriptions/${id}/test`);
  const [{ headers }] = receiver.received;
  expect(headers).toMatchObject({ 'x-key': 'a:b', authorization: `Basic ${btoa('us:hush')}` });
  expect(headers).not.toHaveProperty('x-old');
  await receiver.close();
});
