import { constants, crc32, deflateRawSync } from 'node:zlib';
import { Zip, ZipDeflate } from 'fflate';
import { type Files, rawFiles, zip } from '@/lib/workbook/testing/raw-package';
import { MEGABYTE } from './capped-server';

/** A true zip in which one part is followed by so many megabytes of spaces. One is compressed, and then repeated. */
export function swollenZip(files: Files, swollen: string, megabytes: number) {
  const chunks = [];
  const archive = new Zip((_error, chunk) => chunks.push(chunk));
  for (const [filename, text] of Object.entries(files)) {
    if (filename === swollen) continue;
    const part = new ZipDeflate(filename);
    archive.add(part);
    part.push(Buffer.from(text), true);
  }
  const [head, spaces] = [Buffer.from(files[swollen]), Buffer.alloc(MEGABYTE, ' ')];
  const deflated = (bytes) => deflateRawSync(bytes, { finishFlush: constants.Z_FULL_FLUSH });
  const repeats = (item) => Array(megabytes).fill(item);
  const part = {
    filename: swollen,
    compression: 8,
    size: head.length + megabytes * MEGABYTE,
    crc: repeats(spaces).reduce((crc, bytes) => crc32(bytes, crc), crc32(head)),
  };
  archive.add(part);
  part.ondata(null, Buffer.concat([deflated(head), ...repeats(deflated(spaces)), deflateRawSync('')]), true);
  archive.end();
  return Buffer.concat(chunks);
}

export function workbookWithFormulas(thousands: number) {
  return zip(rawFiles(`<row>${'<c><f>1</f></c>'.repeat(1000)}</row>`.repeat(thousands)));
}

export function formWith(field: string, content: Uint8Array, name: string) {
  const form = new FormData();
  form.set(field, new File([content], name));
  return form;
}
