import { Refusal } from '@/lib/base/errors';
import { boundInputs } from '@/lib/definition/bindings';
import { fileProblem } from '@/lib/definition/input-rules';
import { isLocked } from '@/lib/definition/records/carry-inputs';
import { readQuery } from '@/lib/server/platform/http/read-request';
import { readFileUpload } from '@/lib/server/platform/http/read-upload';
import { isLaterPart } from '@/lib/server/platform/http/upload-parts';
import { storeUpload, type Upload } from '@/lib/server/records/uploads';
import { admit, chooseSource } from './admit';
import { openBasis } from './basis';
import type { Call } from './request';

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
  return storeUpload(app.workspaceId, app.id, file);
}
