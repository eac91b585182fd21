import { Refusal } from '@/lib/base/errors';
import { describeBytes } from '@/lib/base/limits';
import { boundInputs } from '@/lib/definition/bindings';
import { fileProblem } from '@/lib/definition/input-rules';
import { isLocked } from '@/lib/definition/records/carry-inputs';
import { spend } from '@/lib/server/access/rate-limits';
import { config } from '@/lib/server/platform/config';
import { readQuery } from '@/lib/server/platform/http/read-request';
import { readFileUpload } from '@/lib/server/platform/http/read-upload';
import { isLaterPart } from '@/lib/server/platform/http/upload-parts';
import { storeUpload, type Upload } from '@/lib/server/records/uploads';
import { admit, chooseSource } from './admit';
import { openBasis } from './basis';
import type { Call } from './request';

/** Counted in kilobytes, which a rate limit's integer can hold. */
function spendBytes(appId: string, address: string, bytes: number): Promise<void> {
  const limit = config().limits.anonymousUploadBytesPerDay;
  return spend(
    [{ key: ['uploaded bytes', appId, address], limit: limit / 1024, windowSeconds: 86_400 }],
    `Uploads from your network are over the limit of ${describeBytes(limit)} a day.`,
    Math.ceil(bytes / 1024),
  );
}

/** Takes a file for the input named in `?input`. Only an app that has such an input takes any. */
export async function uploadFile(call: Call, request: Request): Promise<Upload> {
  const app = await admit(call, isLaterPart(request) ? 'uploadPart' : 'upload');
  const wanted = readQuery(request).input;
  // A record may be edited on its own version or on the current one.
  const sources = [await chooseSource(call, app), (await openBasis(call, app))?.design ?? []].flat();
  const input = sources
    .flatMap(boundInputs)
    .find((found) => found.name.name === wanted && found.control.kind === 'file' && !isLocked(found));
  if (input?.control.kind !== 'file') {
    throw new Refusal('unknown-name', 'This app has no file input of that name.');
  }
  const file = await readFileUpload(request, app.workspaceId);
  const problem = fileProblem(input.control.extensions, file.name);
  if (problem) throw new Refusal('invalid-input', problem);
  if (call.actor.kind === 'anonymous') await spendBytes(app.id, call.actor.address, file.content.length);
  return storeUpload(app.workspaceId, app.id, file);
}
