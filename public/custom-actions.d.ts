// The API of Sheetwright's custom actions. Keep this file beside your module, and import from it with `import type`.

/** A date is Excel's serial number, and an empty cell is null. */
export type Cell = number | string | boolean | null;

/** Such as `{error: '#N/A'}`. It can be read, but not written. */
export interface CellError {
  error: string;
}

/** A list or a table is an array of rows. */
export type Value = Cell | CellError | (Cell | CellError)[][];

export interface State {
  app: { id: string; version: number | 'draft' };
  /** Where the request came in. `test` is the editor's test run. */
  channel: 'form' | 'preview' | 'api' | 'test';
  /** Null where there is no form, or before the form has been drawn. */
  page: { id: string; title: string } | null;
  button: { id: string; label: string } | null;
  /** Null for a visitor who is not signed in, and for an API client that acts as nobody. */
  user: {
    id: string;
    email: string;
    /** In the workspace. */
    role: string;
    groups: string[];
    /** Of their registration to this app. What they entered when they registered themselves is in `data`. */
    roles: string[];
    data: Record<string, unknown>;
  } | null;
  /** The record that is being edited; after a save, the one that was saved. */
  record: { id: string; version: number } | null;
}

export interface Context {
  /** Calculated with the current inputs, and with what hooks have updated. Names are found in any letter case. */
  getNamedRange<Type extends Value = Value>(name: string): Type;
  /** The same, as Excel shows it. */
  getText(name: string): string | string[][];
  /** Before a calculation this sets an input. After it, this replaces a result and recalculates nothing. */
  updateNamedRange(name: string, value: Value | Date): void;
  getState(): State;
  getSecret(name: string): string;
  /** The same as the global `fetch`. */
  fetch(url: string, request?: FetchRequest): Promise<FetchResponse>;
}

export interface FetchRequest {
  method?: string;
  headers?: Record<string, string>;
  /** A hook's own file is sent as its bytes. */
  body?: string | FileOutput;
}

/** A redirect is answered as it is, and not followed. */
export interface FetchResponse {
  ok: boolean;
  status: number;
  headers: { get(name: string): string | null };
  text(): Promise<string>;
  json<Type = unknown>(): Promise<Type>;
}

export type Message = string | { type?: 'info' | 'success' | 'warning' | 'error'; text: string };

export interface HookResponse {
  /** `continue` if left out. */
  action?: 'continue' | 'cancel' | 'recalculate';
  /** Shown to whoever is using the app. */
  messages?: Message[];
}

/** A print process or an Excel export that is about to be made. */
export interface FileRequest {
  id: string;
  title: string;
  fileName: string;
  format: 'pdf' | 'docx' | 'xlsx';
}

export interface FileOutput extends FileRequest {
  /** In bytes. */
  size: number;
  base64(): string;
}

/** Change it in place. Attachments can be removed, but not added. */
export interface EmailRequest {
  readonly id: string;
  readonly title: string;
  to: string[];
  cc: string[];
  bcc: string[];
  replyTo: string[];
  senderName: string;
  subject: string;
  /** It is sanitised again afterwards. */
  html: string;
  /** File names. */
  attachments: string[];
}

export interface EmailResult {
  id: string;
  title: string;
  /** `kept` is in the outbox. */
  status: 'sent' | 'kept' | 'failed';
  recipients: string[];
  subject: string;
  /** The mail service's own id for it. */
  reference: string | null;
  /** Why it failed, or which addresses were turned down. */
  note: string;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing does not fit `undefined`
type Answer = HookResponse | void;

type Hook<Subject extends unknown[] = []> = (
  context: Context,
  ...subject: Subject
) => Answer | Promise<Answer>;

/** What a module may export. Each may be async, and need return nothing. */
export interface Hooks {
  beforeAllCalculations: Hook;
  beforeCalculation: Hook;
  afterCalculation: Hook;
  afterAllCalculations: Hook;
  beforeSave: Hook;
  afterSave: Hook;
  beforePrint: Hook<[print: FileRequest]>;
  afterPrint: Hook<[file: FileOutput]>;
  beforeEmail: Hook<[email: EmailRequest]>;
  afterEmail: Hook<[result: EmailResult]>;
  beforeExcelExport: Hook<[excelExport: FileRequest]>;
  afterExcelExport: Hook<[file: FileOutput]>;
}
