import { expect } from '@playwright/test';
import { open, signIn } from '../fixtures';
import { button } from '../hosted';

const FIRST = 'the first order';

/** An app whose button saves an order and mails it. Each record is also posted to the webhook. */
export async function publishOrderApp({ api, world }) {
  await api.call('POST', '/subscriptions', { url: `${world.url}/hook`, eventTypes: ['record.created'] });
  const events = [{ kind: 'save' }, { kind: 'email', process: 'mail' }];
  return api.design(
    { Order: { A1: 'none', A2: '=LEN(A1)' } },
    {
      names: { item: 'Order!A1', letters: 'Order!A2' },
      controls: [
        { kind: 'text', name: 'item' },
        { kind: 'output', name: 'letters' },
        { kind: 'button', id: 'go', label: 'Order', events },
      ],
      emails: [
        {
          id: 'mail',
          title: 'Receipt',
          to: { text: 'sales@example.test' },
          subject: { text: '{{item}}' },
          body: { html: '<p>It has {{letters}} letters.</p>' },
        },
      ],
    },
  );
}

/**
 * Orders once in the browser, as a member. It answers the two ways to order more, which give the record's id or what
 * went wrong: the browser's own request again, and the API. The item is also the idempotency key.
 */
export async function orderInBrowser(page, { url, workspace, api }, app) {
  await signIn(page, workspace);
  await open(page, app.url);
  await page.getByLabel('item').fill(FIRST);
  await expect(page.getByLabel('letters')).toHaveText(String(FIRST.length));
  const pressing = page.waitForRequest((request) => 'next-action' in request.headers());
  await button(page, 'Order').click();
  await expect(page.getByText('Your reference is')).toBeVisible();
  const request = await pressing;
  const { cookie, origin, accept, 'next-action': action } = await request.allHeaders();
  const [address, pressed] = JSON.parse(request.postData());
  return {
    cookie,
    async byForm(item: string, at = url) {
      const response = await fetch(new URL(new URL(request.url()).pathname, at), {
        method: 'POST',
        headers: { cookie, origin, accept, 'next-action': action, 'x-forwarded-host': new URL(url).host },
        body: JSON.stringify([address, { ...pressed, inputs: { item } }, item]),
      });
      const text = await response.text();
      const [, code] = /"(?:refusal|stoppedBy)":\{"code":"([\w-]+)"/.exec(text) ?? [];
      const [, id] = /"recordId":"([\w-]+)"/.exec(text) ?? [];
      return id ? { id } : { failure: code ?? response.status };
    },
    async byApi(item: string) {
      const response = await fetch(`${url}/api/v1/apps/${app.id}/records`, {
        method: 'POST',
        headers: { authorization: api.authorization, 'idempotency-key': item },
        body: JSON.stringify({ inputs: { item } }),
      });
      const text = await response.text();
      return response.ok ? { id: JSON.parse(text).record.id } : { failure: response.status };
    },
  };
}
