import { expect, expectAccessible, hydrated, open, signIn, test } from './support/fixtures';
import { button, field } from './support/hosted';

test("an invited limited user reaches their group's app and records, and nothing else", async ({
  page,
  browser,
  workspace,
}) => {
  const { api } = workspace;
  const [app, otherApp] = [await api.publish({ name: 'Given' }), await api.publish({ name: 'Withheld' })];
  const save = async (customer_name) =>
    (await api.call('POST', `/apps/${app.id}/records`, { inputs: { customer_name } })).record;
  const [ofGroup, foreign] = [await save('Of the group'), await save('Not theirs')];
  await signIn(page, workspace);
  await page.getByRole('link', { name: 'People' }).click();
  await button(page, 'New group').click();
  await field(page, 'Name').fill('North');
  await field(page, 'Given').check();
  await button(page, 'Save group').click();
  await expect(page.getByRole('region', { name: 'Groups' })).toContainText('North');
  await api.call('PATCH', `/apps/${app.id}/records/${ofGroup.id}`, { group: 'North' });

  await button(page, 'Invite').click();
  await field(page, 'Email').fill('agent@example.com');
  await page.getByRole('radio', { name: /^Limited/ }).check();
  await field(page, 'North').check();
  await expectAccessible(page);
  await button(page, 'Create invitation').click();
  const url = await page.getByRole('figure', { name: 'Invitation link' }).locator('code').textContent();

  const agent = await (await browser.newContext()).newPage();
  await open(agent, url);
  await expectAccessible(agent);
  await field(agent, 'Password').fill('a password of their own');
  await button(agent, 'Join').click();
  await expect(agent.getByRole('list', { name: 'Apps' }).getByRole('listitem')).toHaveText([/Given/]);
  await expect(agent.getByRole('navigation', { name: 'Workspace' })).toHaveText('Apps');
  await agent.getByRole('link', { name: 'Open Given' }).click();
  await expect(field(agent, 'Customer name')).toBeVisible();
  await hydrated(agent);
  await field(agent, 'Customer name').fill('Their own');
  await button(agent, 'Save').click();
  await expect(agent.getByText('Saved.')).toBeVisible();
  await agent.getByRole('link', { name: 'Records in the console' }).click();
  await expect(agent.locator('tbody tr')).toHaveText([/Their own/, /Of the group/]);

  const base = `/console/apps/${app.id}`;
  const closed = [
    base,
    `${base}/replay`,
    `${base}/records/import`,
    `/design/${app.id}`,
    `/console/apps/${otherApp.id}/records`,
    '/console/people',
    '/console/audit',
    '/console/usage',
    '/console/api-clients',
    '/console/webhooks',
  ];
  const statusOf = async (path) => (await agent.request.get(path, { maxRedirects: 0 })).status();
  for (const path of closed) expect(await statusOf(path), path).toBe(403);
  for (const path of [`${base}/records/${foreign.id}`, `${app.url}/r/${foreign.id}`])
    expect(await statusOf(path), path).toBe(404);
  await agent.goto(url);
  await expect(agent.getByText('This link no longer works')).toBeVisible();

  await open(page, '/console/people');
  await button(page, 'Change agent@example.com').click();
  await field(page, 'May sign in').uncheck();
  await button(page, 'Save').click();
  await expect(page.getByText('Deactivated')).toBeVisible();
  expect(await statusOf(`${base}/records`)).toBe(307);
  await agent.context().close();

  await page.getByRole('link', { name: 'Audit log' }).click();
  await page.getByRole('searchbox', { name: 'Search the log' }).fill('agent@');
  await button(page, 'Show').click();
  await expect(page.locator('tbody tr')).toHaveText([
    /Changed someone's access/,
    /Saved a record/,
    /Joined/,
    /Invited someone/,
  ]);
  await expectAccessible(page);
});
