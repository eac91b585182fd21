const CHUNK_BYTES = 8 * 1024;

/** A file that is in memory, piece by piece, so that reading a large one keeps no other request waiting. */
export async function* chunksOf(content: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < content.length; start += CHUNK_BYTES) {
    await new Promise(setImmediate);
    yield content.subarray(start, start + CHUNK_BYTES);
  }
}
