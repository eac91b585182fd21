import { singleton } from '@/lib/base/singleton';
import { log } from './log';

const QUIET_MILLISECONDS = 10_000;

const quietUntil = singleton('outages', () => new Map<string, number>());

/** For a fault that every request and every poll meets at once. It logs each message at most every ten seconds. */
export function logOutage(error: unknown, message: string): void {
  const now = performance.now();
  if (now < (quietUntil().get(message) ?? 0)) return;
  quietUntil().set(message, now + QUIET_MILLISECONDS);
  log().error({ error }, message);
}
