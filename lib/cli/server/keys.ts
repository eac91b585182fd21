import { retireKey, rotateKeys } from '@/lib/server/identity/provider/rotate-keys';
import { describeSigningKeys } from '@/lib/server/identity/provider/signing-keys';
import { closeQueue } from '@/lib/server/platform/queue/queue';
import { openDatabase } from './open-database';

async function report(work: () => Promise<string>): Promise<void> {
  const database = await openDatabase();
  try {
    console.log(await work());
  } finally {
    await closeQueue();
    await database.close();
  }
}

export function keysList({ json }: { json?: boolean }): Promise<void> {
  return report(async () => {
    const keys = await describeSigningKeys();
    if (json) return JSON.stringify(keys);
    return keys.map(({ id, createdAt, state }) => `${id}  ${createdAt.toISOString()}  ${state}`).join('\n');
  });
}

export function keysRotate(): Promise<void> {
  return report(
    async () => `The key ${await rotateKeys()} now signs. The others verify until you retire them.`,
  );
}

export function keysRetire({ id }: { id: string }): Promise<void> {
  return report(async () => {
    await retireKey(id);
    return `The key ${id} is gone. What it signed no longer verifies.`;
  });
}
