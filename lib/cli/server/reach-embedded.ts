import { type EmbeddedDatabase, openEmbeddedDatabase } from '@/db/embedded/embedded-database';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { config, overrideSettings } from '@/lib/server/platform/config';
import { followGeneratedSecret } from '@/lib/server/secret-rotation/generated-secret';
import { rootCause } from './root-cause';

/** Starts or joins the embedded database, and points this process's settings at it and at its secret. */
export async function reachEmbedded(): Promise<EmbeddedDatabase> {
  const { dataFolder, secret } = config();
  let embedded: EmbeddedDatabase | undefined;
  try {
    embedded = await openEmbeddedDatabase(dataFolder);
    overrideSettings({
      DATABASE_URL: embedded.url,
      SHEETWRIGHT_SECRET: secret ?? followGeneratedSecret(dataFolder),
    });
    return embedded;
  } catch (cause) {
    await embedded?.release();
    if (isRefusal(cause)) throw cause;
    const message = `Could not keep data in ${dataFolder}: ${rootCause(cause)}. Set SHEETWRIGHT_DATA_DIR to another folder.`;
    throw new Refusal('unavailable', message, { cause });
  }
}
