import { FusionAuthClient } from '@fusionauth/typescript-client';
import { expect, open, signIn, test } from './support/fixtures';
import { button } from './support/hosted';
import { expectPage, inDialog, newAddress, shown, submit } from './support/identity';

const statusOf = (call) => call.catch((failure) => failure).then(({ statusCode }) => statusCode);

test("a key from the console serves FusionAuth's client, which sees the console's reasons and roles", async ({
  page,
  workspace,
  baseURL,
}) => {
  await signIn(page, workspace);
  await open(page, '/console/identity/api-keys');
  await expectPage(page, 'API keys');
  await button(page, 'New API key').click();
  await expectPage(page, 'New API key');
  await submit(page, 'Create key', { Name: 'Shop' });
  await expect(page.getByText('Tick at least one method')).toBeVisible();
  await submit(page, 'Create key', { 'POST /api/user': true });
  const client = new FusionAuthClient(await shown(page, 'API key'), baseURL);
  await button(page, 'Done').click();
  const { user } = (
    await client.createUser('', { user: { email: newAddress(), password: 'correct horse battery' } })
  ).response;
  expect(await statusOf(client.retrieveUser(user.id))).toBe(401);

  await page.setViewportSize({ width: 390, height: 844 });
  await button(page, 'Change Shop').click();
  await expect(page.getByLabel('POST /api/user', { exact: true })).toBeChecked();
  await expectPage(page, 'Shop');
  await submit(page, 'Save key', { 'It may call': 'Everything' });
  await expect(page.getByRole('list', { name: 'API keys' })).toContainText('Everything');
  await page.setViewportSize({ width: 1440, height: 900 });
  const { application } = (
    await client.createApplication(null, { application: { name: 'Shop', roles: [{ name: 'seller' }] } })
  ).response;

  await open(page, '/console/identity/rules');
  await inDialog(page, 'New reason', 'Save reason', { Reason: 'Unpaid bills', Code: 'unpaid' });
  await expectPage(page, 'Reasons for actions');
  await open(page, `/console/people/${user.id}`);
  await inDialog(page, 'Lock', 'Take this action', { Reason: 'Unpaid bills' });
  const refused = await client
    .login({ loginId: user.email, password: 'correct horse battery' })
    .catch((failure) => failure);
  expect(refused).toMatchObject({ statusCode: 409, exception: { actions: [{ reasonCode: 'unpaid' }] } });

  await open(page, '/console/people');
  await inDialog(page, 'New group', 'Save group', { Name: 'Sales', 'Shop: seller': true });
  await inDialog(page, 'Change Sales', 'Save group', { Name: 'Selling' });
  expect((await client.retrieveGroups()).response.groups).toMatchObject([
    { name: 'Selling', roles: { [application.id]: [{ name: 'seller' }] } },
  ]);

  await open(page, '/console/identity/api-keys');
  await inDialog(page, 'Delete', 'Delete key');
  await expect(page.getByText('No API keys yet')).toBeVisible();
  expect(await statusOf(client.retrieveGroups())).toBe(401);
});
