const MEGABYTE = 1024 * 1024;
const GIGABYTE = 1024 * MEGABYTE;

/** An operator overrides `workbookBytes` with `SHEETWRIGHT_LIMIT_WORKBOOK_BYTES`, and so on. */
export const defaultLimits = {
  workbookBytes: 50 * MEGABYTE,
  workbookUnzippedBytes: 500 * MEGABYTE,
  workbookFormulas: 2_000_000,
  workbookCells: 10_000_000,
  /** Reading a workbook and building its model, or checking it at upload. */
  workbookLoadMilliseconds: 120_000,
  calculationMilliseconds: 10_000,
  /** The heap of one calculation thread. Its warm models may fill half. */
  calculationMemoryBytes: 3072 * MEGABYTE,
  jsonBodyBytes: 5 * MEGABYTE,
  /** A visitor's file, or a picture in an app. */
  uploadBytes: 25 * MEGABYTE,
  /** An exported app that is imported, zipped and unzipped. */
  appFileBytes: 150 * MEGABYTE,
  gridCells: 10_000,
  /** The rows of one file of records to import. */
  importRows: 100_000,
  templateBytes: 25 * MEGABYTE,
  templateUnzippedBytes: 100 * MEGABYTE,
  /** The documents of one print, counting each copy of one that repeats. */
  printCopies: 500,
  /** Filling the templates of one print, or writing one export. */
  documentMilliseconds: 120_000,
  /** Turning one document into a PDF, once the converter is warm. */
  pdfMilliseconds: 60_000,
  /** The rows of a batch that is answered at once, and of one that runs as a job. */
  batchRows: 1000,
  batchAnswerCells: 1_000_000,
  batchJobRows: 1_000_000,
  batchFileBytes: 150 * MEGABYTE,
  /** One call of a tenant's code, including what it waits for. */
  sandboxMilliseconds: 5000,
  sandboxMemoryBytes: 64 * MEGABYTE,
  /** Of one call of a hook. The bytes are those of each answer, and of each request's text. */
  hookFetches: 10,
  hookFetchBytes: MEGABYTE,
  clientRequestsPerMinute: 60_000,
  /** Wrong secrets or signatures for one client from one address, in 15 minutes. */
  failedClientAttempts: 10,
  failedSignInsPerAccount: 10,
  failedSignInsPerAddress: 100,
  signUpsPerAddress: 30,
  /** Links that visitors ask to be mailed: to one mailbox, and from one network address. */
  linksPerMailboxPerHour: 5,
  linksPerAddressPerHour: 50,
  /** Requests of sign-ins through an identity provider, from one network address. */
  signInStartsPerMinute: 300,
  /** One request to another server, or one conversation with a mail server. */
  outboundMilliseconds: 30_000,
  outboundAnswerBytes: 5 * MEGABYTE,
  /** Of one email. Encoded, this stays under the 40 MB that Resend takes. */
  attachmentBytes: 25 * MEGABYTE,
  /** Through the installation's own transport. */
  emailsPerWorkspacePerDay: 2000,
  /** Of one message: those whom a visitor named, and who are neither members nor listed by the author. */
  anonymousRecipients: 5,
  /** Messages with such recipients: from one network address, and to one mailbox. */
  anonymousMessagesPerHour: 10,
  anonymousMessagesPerAppPerHour: 200,
  /** Test sends of one workspace, and its attempts to set up a connector. */
  messageTestsPerHour: 60,
  /** How long a button's answer waits for its prints and messages. The form follows the rest. */
  pressWaitMilliseconds: 2000,
  subscriptions: 50,
  /** How long an endpoint may take to answer. */
  webhookMilliseconds: 10_000,
  deliveryLogDays: 30,
  anonymousCalculationsPerMinute: 600,
  anonymousSavesPerMinute: 20,
  anonymousUploadsPerMinute: 20,
  /** A file counts towards the quota for a week, even if no record claims it. */
  anonymousUploadBytesPerDay: 1024 * MEGABYTE,
  /** Between two pieces of a large body. */
  bodyPauseMilliseconds: 30_000,
  /** The large bodies that a process holds at once, but for those of workspaces that have no other there. */
  uploadRoomBytes: 100 * MEGABYTE,
  jsonRoomBytes: 25 * MEGABYTE,
  /** Of one workspace in one process: what may wait for a thread, the PDF converter or room for its body, and how long. */
  waitingCalculations: 2000,
  waitingTasks: 100,
  waitMilliseconds: 300_000,
  /** The quotas of a workspace for which the operator has set no others. */
  workspaceFileBytes: 100 * GIGABYTE,
  workspaceApps: 2000,
  workspaceRecords: 100_000_000,
  workspaceUsers: 10_000_000,
  workspaceJobs: 1000,
  workspaceRequestsPerMinute: 120_000,
};

export type Limits = typeof defaultLimits;

export function limitVariable(limit: string): string {
  return `SHEETWRIGHT_LIMIT_${limit.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}

/** A size as a refusal states it: "50 MB". */
export function describeBytes(bytes: number): string {
  if (bytes >= GIGABYTE) return `${Number((bytes / GIGABYTE).toFixed(1))} GB`;
  if (bytes >= MEGABYTE) return `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
  return bytes >= 1024 ? `${Number((bytes / 1024).toFixed(1))} kB` : `${bytes} bytes`;
}
