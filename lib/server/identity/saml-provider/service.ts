import { sql } from 'drizzle-orm';
import { lookUpWorkspaceById, type WorkspaceSummary } from '@/db/lookups';
import { applications } from '@/db/schema/applications';
import { inWorkspace } from '@/db/transactions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import type { Application } from '@/lib/base/identity/application';
import type { SamlSettings } from '@/lib/base/identity/saml-application';
import { toStorableText } from '@/lib/base/storable-text';
import { selectApplication, selectApplications } from '@/lib/server/identity/applications/find-application';
import { type Site, serves } from '@/lib/server/identity/domains/site';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import { addressesOf } from './addresses';

/** An application that we answer with SAML. */
export interface Service {
  workspace: WorkspaceSummary;
  application: Application;
  saml: SamlSettings;
  /** What it knows us as. */
  entityId: string;
}

export function asService(
  workspace: WorkspaceSummary,
  application: Application | undefined,
): Service | undefined {
  if (!application?.active || !application.settings.saml.enabled) return undefined;
  const { entityId } = addressesOf(workspace.id, application.id);
  return { workspace, application, saml: application.settings.saml, entityId };
}

export async function reachWorkspace(site: Site, id: string): Promise<WorkspaceSummary> {
  const workspace = await lookUpWorkspaceById(id);
  if (!workspace || !serves(site, workspace.slug))
    throw new Refusal('not-found', 'There is no such workspace.');
  return workspace;
}

export async function findService(workspace: WorkspaceSummary, applicationId: string): Promise<Service> {
  const application = await inWorkspace(workspace.id, (transaction) =>
    selectApplication(transaction, applicationId),
  );
  const service = asService(workspace, application);
  if (!service) throw new Refusal('not-found', 'There is no such application, or SAML is turned off for it.');
  return service;
}

export async function findServiceByIssuer(workspace: WorkspaceSummary, issuer: string): Promise<Service> {
  const named = await inWorkspace(workspace.id, (transaction) =>
    selectApplications(
      transaction,
      sql`${applications.settings} #>> '{saml,issuer}' = ${toStorableText(issuer)}`,
    ),
  );
  const [service] = named.flatMap((application) => asService(workspace, application) ?? []);
  if (service) return service;
  const message = `No application has SAML turned on for the entity id "${issuer.slice(0, 300)}". An admin can set that on the application's page.`;
  await logEvents(workspace.id, { level: 'error', source: 'SAML', message });
  throw new Refusal('bad-request', message);
}

/** The person who meets a refusal is seldom the one who can remedy it, so it also goes to the event log. */
export async function loggingRefusals<T>(
  { workspace, application }: Service,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (isRefusal(error))
      await logEvents(workspace.id, { level: 'error', source: application.name, message: error.message });
    throw error;
  }
}

export async function logMessage({ workspace, application, saml }: Service, message: string): Promise<void> {
  if (saml.debug) await logEvents(workspace.id, { level: 'debug', source: application.name, message });
}
