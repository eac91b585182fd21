import { loadSigningKeys } from '@/lib/server/identity/provider/signing-keys';
import { openDatabase } from './open-database';

export async function migrate(): Promise<void> {
  const database = await openDatabase();
  try {
    // Decrypting these proves that the secret belongs to this database.
    await loadSigningKeys();
    console.log(`The database is up to date: ${database.description}`);
  } finally {
    await database.close();
  }
}
