import postgres from 'postgres';
import { inject } from 'vitest';
import { closeConnections } from '@/db/transactions';
import { overrideSettings } from '@/lib/server/platform/config';
import { closeQueue } from '@/lib/server/platform/queue/queue';
import { asSuperuser } from './superuser';

export async function query(url: string, text: string, parameters = []) {
  const client = postgres(url, { max: 1, onnotice: () => {} });
  try {
    return [...(await client.unsafe(text, parameters))];
  } finally {
    await client.end();
  }
}

/** An empty database whose owner is no superuser. No policy is in the way of `superuserUrl`. */
export async function newDatabase() {
  const name = `own_${crypto.randomUUID().slice(0, 8)}`;
  await asSuperuser(`create role ${name} login password 'plain'`);
  await asSuperuser(`create database ${name} owner ${name}`);
  const urlWith = (parts) =>
    Object.assign(new URL(inject('databaseUrl')), { pathname: `/${name}`, ...parts }).href;
  return { url: urlWith({ username: name, password: 'plain' }), superuserUrl: urlWith({}) };
}

/** As if this process had started again with these settings. */
export async function restartWith(settings: Record<string, string>) {
  await closeQueue();
  await closeConnections();
  for (const name of ['issuer', 'secrets']) delete globalThis[Symbol.for(`sheetwright.${name}`)];
  overrideSettings({ SHEETWRIGHT_PREVIOUS_SECRET: '', ...settings });
}
