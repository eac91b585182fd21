import { AsyncLocalStorage } from 'node:async_hooks';
import { singleton } from '@/lib/base/singleton';
import { config } from '@/lib/server/platform/config';
import { Turns } from '@/lib/server/platform/turns';
import { clientAddress } from './client-address';

// A body stays in memory until its request is answered. So a large one waits, unread, until there is room for it.

export const SMALL_BODY_BYTES = 256 * 1024;
/** Times the room that anyone may fill. */
const SPARE = 3;

export type BodyKind = 'json' | 'upload';

interface Stay {
  workspaceId?: string;
  leave?: () => void;
}

const stays = singleton('body-stays', () => new AsyncLocalStorage<Stay>());

// Apart, because uploads come slowly and JSON grows when it is parsed.
const rooms = singleton('body-rooms', (): Record<BodyKind, Turns> => {
  const { jsonRoomBytes, uploadRoomBytes } = config().limits;
  const roomOf = (shared: number, noun: string): Turns => new Turns({ shared, spare: SPARE * shared, noun });
  return { json: roomOf(jsonRoomBytes, 'large requests'), upload: roomOf(uploadRoomBytes, 'uploads') };
});

/** Whatever room the request takes is given back when `handle` ends. */
export async function withBodyRoom<T>(handle: () => Promise<T>): Promise<T> {
  const stay: Stay = {};
  try {
    return await stays().run(stay, handle);
  } finally {
    stay.leave?.();
  }
}

/** Only for a caller who has proved who they are. Anyone else waits in the line of their network address. */
export function chargeBodyTo(workspaceId: string): void {
  const stay = stays().getStore();
  if (stay) stay.workspaceId = workspaceId;
}

/** In place of any room that the request has already: holding some while waiting for more could never end. */
export async function waitForRoom(request: Request, kind: BodyKind, bytes: number): Promise<void> {
  const stay = stays().getStore();
  if (!stay || bytes <= SMALL_BODY_BYTES) return;
  stay.leave?.();
  stay.leave = undefined;
  stay.leave = await rooms()[kind].hold(stay.workspaceId ?? clientAddress(request.headers), bytes);
}
