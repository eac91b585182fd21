import type { Operations } from './operation';
import { appOperations } from './operations/apps';
import { calculationOperations } from './operations/calculations';
import { customActionOperations } from './operations/custom-actions';
import { documentOperations } from './operations/documents';
import { providerOperations } from './operations/providers';
import { recordJobOperations } from './operations/record-jobs';
import { recordOperations } from './operations/records';
import { subscriptionOperations } from './operations/subscriptions';
import { workspaceOperations } from './operations/workspace';

/** Every route of /api/v1 but the document itself, under the tag that it is listed by. */
export const operationsByTag: Record<string, Operations> = {
  Apps: appOperations,
  Calculations: calculationOperations,
  Records: recordOperations,
  'Imports and replays': recordJobOperations,
  Documents: documentOperations,
  'Custom actions': customActionOperations,
  Webhooks: subscriptionOperations,
  'Identity providers': providerOperations,
  Workspace: workspaceOperations,
};
