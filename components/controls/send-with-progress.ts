import { randomKey } from '@/lib/base/ids';
import type { Outcome } from '@/lib/base/outcome';
import { readAnswer } from '@/lib/base/read-answer';

/** Vercel takes 4.5 MB in one request. */
const PART_BYTES = 4_000_000;

/** Neither a server action nor `fetch` can report how much has been sent. */
function post<T>(
  url: string,
  body: Blob,
  headers: Record<string, string>,
  onSent: (bytes: number) => void,
): Promise<Outcome<T>> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = ({ loaded }) => onSent(loaded);
    request.onloadend = () => resolve(readAnswer(request.status, request.responseText));
    request.open('POST', url);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.send(body);
  });
}

/** A blob's own type is in lower case, which would spoil the boundary. */
async function encode(form: FormData): Promise<{ bytes: Blob; type: string | null }> {
  const encoded = new Response(form);
  return { type: encoded.headers.get('content-type'), bytes: await encoded.blob() };
}

/** Posts a file to one of our routes: a large one in parts. */
export async function sendWithProgress<T>(
  url: string,
  body: Blob | FormData,
  onProgress: (share: number) => void,
): Promise<Outcome<T>> {
  const encoded =
    body instanceof Blob ? { bytes: body, type: body.type } : await encode(body).catch(() => null);
  if (!encoded) {
    const message = 'The file could not be read. If it has changed or moved, choose it again.';
    return { ok: false, refusal: { code: 'invalid-input', message, problems: [] } };
  }
  const { bytes, type } = encoded;
  const id = randomKey();
  for (let start = 0; ; start += PART_BYTES) {
    const end = Math.min(start + PART_BYTES, bytes.size);
    const headers = {
      ...(type && { 'content-type': type }),
      ...(bytes.size > PART_BYTES && {
        'upload-id': id,
        'content-range': `bytes ${start}-${end - 1}/${bytes.size}`,
      }),
    };
    const outcome = await post<T>(url, bytes.slice(start, end), headers, (sent) =>
      onProgress((start + sent) / bytes.size),
    );
    if (!outcome.ok || end === bytes.size) return outcome;
  }
}
