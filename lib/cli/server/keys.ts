import { retireKey, rotateKeys } from '@/lib/server/identity/provider/rotate-keys';
import { describeSigningKeys } from '@/lib/server/identity/provider/signing-keys';
import { report } from './report';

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
