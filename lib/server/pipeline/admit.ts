import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { requireAppUse, requirePermission } from '@/lib/server/access/permissions';
import { spendRequest } from '@/lib/server/access/request-quota';
import { type App, findAppNow } from '@/lib/server/apps/find-app';
import { type Draft, knownVersion, readDraft, readVersion, type Version } from '@/lib/server/apps/versions';
import { config } from '@/lib/server/platform/config';
import type { OpenRecord } from '@/lib/server/records/read-record';
import { type Call, mayUseAnyName } from './request';

const uses = {
  calculate: { permission: 'calculate:apps', limit: 'anonymousCalculationsPerMinute', noun: 'calculations' },
  save: { permission: 'create:records', limit: 'anonymousSavesPerMinute', noun: 'saves' },
  edit: { permission: 'update:records', limit: 'anonymousSavesPerMinute', noun: 'saves' },
  upload: { permission: 'create:records', limit: 'anonymousUploadsPerMinute', noun: 'uploads' },
  uploadPart: { permission: 'create:records', limit: 'anonymousCalculationsPerMinute', noun: 'uploads' },
} as const;

/** Lets the caller do one thing with an app, or refuses. */
export async function allow({ actor, channel }: Call, app: App, use: keyof typeof uses): Promise<void> {
  const { permission, limit, noun } = uses[use];
  requireAppUse(actor, permission, app, channel);
  if (actor.kind !== 'anonymous') return;
  await spendRequest({
    workspaceId: app.workspaceId,
    key: [use, app.id, actor.address],
    limit: config().limits[limit],
    tooMany: () =>
      `There have been too many ${noun} from your network: the limit is ${config().limits[limit]} a minute.`,
  });
}

export async function admit(call: Call, use: keyof typeof uses): Promise<App> {
  const app = await findAppNow(call.actor.workspaceId, call.app);
  await allow(call, app, use);
  return app;
}

/**
 * A visitor gets the current version, or that of the record which they edit. Any other could hold prices that
 * were withdrawn.
 */
async function chooseVersion(
  call: Call,
  app: App,
  number: number | undefined,
  basis?: OpenRecord,
): Promise<Version> {
  if (basis && (number === undefined || number === basis.design.number)) return basis.design;
  if (
    number !== undefined &&
    app.publishedVersion !== null &&
    number !== app.publishedVersion &&
    !mayUseAnyName(call)
  ) {
    throw new Refusal(
      'conflict',
      `This app has been updated. Its current version is ${app.publishedVersion}.`,
    );
  }
  return (
    knownVersion(app, number) ??
    inWorkspace(app.workspaceId, (transaction) => readVersion(transaction, app, number))
  );
}

async function chooseDraft({ actor }: Call, app: App): Promise<Draft> {
  requirePermission(actor, 'read:apps', app.id);
  return inWorkspace(app.workspaceId, (transaction) => readDraft(transaction, app));
}

/** A preview always runs the draft. */
export function chooseSource(
  call: Call,
  app: App,
  wanted?: number | 'draft',
  basis?: OpenRecord,
): Promise<Draft | Version> {
  return call.channel === 'preview' || wanted === 'draft'
    ? chooseDraft(call, app)
    : chooseVersion(call, app, wanted, basis);
}
