import { createHash } from 'node:crypto';
import { AwsV4Signer } from 'aws4fetch';
import { Refusal } from '@/lib/base/errors';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';

const DEADLINE_MILLISECONDS = 120_000;

/** A file's object is named by its workspace and its id. */
export interface ObjectName {
  workspaceId: string;
  id: string;
}

const digestOf = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex');

function failure(message: string, error: unknown): Refusal {
  log().error({ error }, 'the bucket failed');
  return new Refusal('unavailable', message, { cause: error });
}

async function ask(
  method: 'GET' | 'PUT' | 'DELETE',
  { workspaceId, id }: ObjectName,
  content: Uint8Array = new Uint8Array(),
): Promise<Uint8Array> {
  const { bucket } = config();
  if (!bucket) {
    const message =
      'This file is in a bucket, but SHEETWRIGHT_S3_URL is not set. The operator must set it again.';
    throw new Refusal('unavailable', message);
  }
  const { url, headers } = await new AwsV4Signer({
    ...bucket,
    service: 's3',
    method,
    url: `${bucket.url}/${workspaceId}/${id}`,
    // Signed, so that the service refuses a body that was damaged on the way.
    headers: { 'x-amz-content-sha256': digestOf(content) },
  }).sign();
  try {
    // The operator chose this address, so it does not go through the guard for tenants' addresses.
    const response = await fetch(url, {
      method,
      headers,
      body: method === 'PUT' ? new Uint8Array(content) : undefined,
      redirect: 'error',
      cache: 'no-store',
      signal: AbortSignal.timeout(DEADLINE_MILLISECONDS),
    });
    const answer = Buffer.from(await response.arrayBuffer());
    if (response.ok || (method === 'DELETE' && response.status === 404)) return answer;
    const [, code = ''] = /<Code>(\w+)</.exec(answer.toString('utf8', 0, 500)) ?? [];
    throw new Error(`${method} ${workspaceId}/${id} was answered with ${response.status} ${code}`);
  } catch (error) {
    throw failure('The file storage is not answering as it should. Try again later.', error);
  }
}

/** Answers the digest that `readObject` wants. */
export async function writeObject(name: ObjectName, content: Uint8Array): Promise<string> {
  await ask('PUT', name, content);
  return digestOf(content);
}

/** Whoever can write to the bucket still cannot change a published workbook unnoticed. */
export async function readObject(file: ObjectName & { objectDigest: string }): Promise<Uint8Array> {
  const content = await ask('GET', file);
  if (digestOf(content) === file.objectDigest) return content;
  throw failure(
    'The file storage answered with other bytes than were stored. The operator must restore the file.',
    new Error(`${file.workspaceId}/${file.id} does not match its digest`),
  );
}

export async function deleteObject(name: ObjectName): Promise<void> {
  await ask('DELETE', name);
}
