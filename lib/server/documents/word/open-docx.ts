import type { Element } from '@xmldom/xmldom';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { describeBytes, type Limits } from '@/lib/base/limits';
import { Parts } from '@/lib/server/documents/package/parts';
import { relatedParts } from '@/lib/server/documents/package/relationships';
import { BrokenPart, child } from '@/lib/server/documents/package/xml';

const MAIN_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';
const SAVE_AS = 'Open it in Word, choose File > Save As > Word Document (.docx), and upload that copy.';
const UPLOAD_DOCX = 'Upload a Word document (.docx) with stubs such as {{Name}} in its text.';

export interface Docx {
  parts: Parts;
  /** The name of the part that holds the body. */
  main: string;
}

const unusable = (sentence: string, cause?: unknown): Refusal =>
  new Refusal('unusable-template', sentence, { cause });

const damagedDocx = (cause?: unknown): Refusal =>
  unusable(`This Word document is damaged or incomplete. ${SAVE_AS}`, cause);

function refuseUnlessZip(bytes: Uint8Array): void {
  const start = Buffer.from(bytes.subarray(0, 8)).toString('latin1');
  if (start.startsWith('PK')) return;
  if (bytes.length === 0) throw unusable(`This file is empty. ${UPLOAD_DOCX}`);
  if (start.startsWith('%PDF')) throw unusable(`This is a PDF, which cannot be filled in. ${UPLOAD_DOCX}`);
  if (start.startsWith('{\\rtf')) throw unusable(`This is a rich text file (.rtf). ${SAVE_AS}`);
  if (!start.startsWith('\xd0\xcf\x11\xe0'))
    throw unusable(`This file is not a Word document. ${UPLOAD_DOCX}`);
  throw unusable(
    Buffer.from(bytes).includes('EncryptedPackage', 0, 'utf16le')
      ? 'This document is protected by a password. Remove it under File > Info > Protect Document, and upload it again.'
      : `This file is in the format of Office 97-2003, such as .doc. ${SAVE_AS}`,
  );
}

function unzip(bytes: Uint8Array, limits: Limits): Parts {
  try {
    return Parts.unzip(bytes, { ...limits, workbookUnzippedBytes: limits.templateUnzippedBytes });
  } catch (cause) {
    if (!isRefusal(cause) || cause.code !== 'limit-exceeded') throw damagedDocx(cause);
    const limit = describeBytes(limits.templateUnzippedBytes);
    throw new Refusal(
      'limit-exceeded',
      `Unzipped, this template is larger than the limit of ${limit}. Use fewer or smaller pictures.`,
    );
  }
}

function refuseOtherZip(parts: Parts): Refusal {
  const has = (folder: string): boolean => parts.names.some((name) => name.startsWith(folder));
  if (has('word/')) return damagedDocx();
  if (has('xl/')) return unusable(`This is an Excel workbook, not a Word document. ${UPLOAD_DOCX}`);
  if (has('ppt/')) return unusable(`This is a PowerPoint presentation, not a Word document. ${UPLOAD_DOCX}`);
  if (parts.has('content.xml')) return unusable(`This is an OpenDocument file, such as .odt. ${SAVE_AS}`);
  return unusable(`This is a zip archive, not a Word document. ${UPLOAD_DOCX}`);
}

/** Opens a template, or refuses with what the file is and what to do. A .dotx becomes a document. */
export function openDocx(bytes: Uint8Array, limits: Limits): Docx {
  refuseUnlessZip(bytes);
  const parts = unzip(bytes, limits);
  const [main] = relatedParts(parts, '', 'officeDocument');
  if (!main || /^(xl|ppt)\//.test(main)) throw refuseOtherZip(parts);
  if (/macroEnabled/i.test(parts.contentType(main)) || relatedParts(parts, main, 'vbaProject').length > 0) {
    throw unusable(
      `This document may hold macros, which are not passed on to those who print it. ${SAVE_AS}`,
    );
  }
  parts.setContentType(main, MAIN_TYPE);
  const docx = { parts, main };
  bodyOf(docx);
  return docx;
}

export function bodyOf({ parts, main }: Docx): Element {
  const body = child(parts.xml(main), 'w:body');
  if (!body) throw new BrokenPart('It has no body.');
  return body;
}

/** The parts that hold paragraphs, the body first. */
export function storiesOf({ parts, main }: Docx): string[] {
  return [...new Set([main, ...relatedParts(parts, main, 'header', 'footer', 'footnotes', 'endnotes')])];
}

/** Runs work on templates, in which a part may turn out to be unreadable at any point. */
export async function refusingDamage<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof BrokenPart ? damagedDocx(error) : error;
  }
}
