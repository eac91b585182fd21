import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { buildDefinition } from '@/lib/definition/testing/build-definition';
import { buildWorkbook } from '@/lib/workbook/testing/build-workbook';
import { writeWorkbook } from '@/lib/workbook/write-workbook';

export const EXAMPLE = 'public/examples/solar-quote.xlsx';

/** The API as an outside program uses it: over HTTP, with a client's credentials. */
export async function connectApi(url: string, { clientId, clientSecret }) {
  const fields = { grant_type: 'client_credentials', client_id: clientId, client_secret: clientSecret };
  const granted = await fetch(`${url}/connect/token`, { method: 'POST', body: new URLSearchParams(fields) });
  expect(granted.status).toBe(200);
  const authorization = `Bearer ${(await granted.json()).access_token}`;

  async function call(method, path, body) {
    const encoded = body instanceof FormData ? body : JSON.stringify(body);
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { authorization },
      body: encoded,
    });
    return { status: response.status, ...(await response.json()) };
  }

  async function upload(content = readFileSync(EXAMPLE)) {
    const form = new FormData();
    form.set('workbook', new File([content], 'solar-quote.xlsx'));
    const { status, detail, app } = await call('POST', '/apps', form);
    expect(status, detail).toBe(201);
    return app;
  }

  async function publish(settings = {}, content = undefined) {
    const app = await upload(content);
    expect((await call('PATCH', `/apps/${app.id}`, settings)).status).toBe(200);
    expect((await call('POST', `/apps/${app.id}/publish`)).version).toBe(1);
    return app;
  }

  /** Publishes a workbook of these sheets, open to everyone, under a definition of the test's own. */
  async function design(sheets, parts) {
    const app = await upload(writeWorkbook(buildWorkbook(sheets)));
    const { status, detail } = await call('PUT', `/apps/${app.id}/definition`, buildDefinition(parts));
    expect(status, detail).toBe(200);
    await call('POST', `/apps/${app.id}/publish`);
    return (await call('PATCH', `/apps/${app.id}`, { access: 'anonymous-form' })).app;
  }

  return { authorization, design, call, upload, publish };
}
