import { closeQueue } from '@/lib/server/platform/queue/queue';
import { openDatabase } from './open-database';

/** Prints what a command answers, with the database open for as long as it works. */
export async function report(work: () => Promise<string>): Promise<void> {
  const database = await openDatabase();
  try {
    console.log(await work());
  } finally {
    await closeQueue();
    await database.close();
  }
}
