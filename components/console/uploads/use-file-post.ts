import { useState } from 'react';
import { sendWithProgress } from '@/components/controls/send-with-progress';
import { describeBytes } from '@/lib/base/limits';

export type UploadState =
  | { step: 'idle' }
  | { step: 'sending'; fileName: string; share: number }
  | { step: 'checking'; fileName: string }
  | { step: 'failed'; fileName: string; message: string };

interface FilePost<T> {
  url: string;
  field: string;
  /** Sent along with the file. */
  otherFields?: () => Record<string, string>;
  maxBytes: number;
  /** `onDone` goes to another page, and the work is not over until that is there. */
  leavesPage?: boolean;
  onDone: (answer: T, fileName: string) => void;
}

/** Sends one file to a route that reads a workbook, and keeps how far that has got. */
export function useFilePost<T>({ url, field, otherFields, maxBytes, leavesPage, onDone }: FilePost<T>): {
  state: UploadState;
  setState: (state: UploadState) => void;
  busy: boolean;
  post: (file: File) => Promise<void>;
} {
  const [state, setState] = useState<UploadState>({ step: 'idle' });

  async function post(file: File): Promise<void> {
    const fileName = file.name;
    if (file.size > maxBytes) {
      return setState({
        step: 'failed',
        fileName,
        message: `It is over the limit of ${describeBytes(maxBytes)}. Remove pictures or unused sheets.`,
      });
    }
    setState({ step: 'sending', fileName, share: 0 });
    const fields = new FormData();
    fields.set(field, file);
    for (const [name, value] of Object.entries(otherFields?.() ?? {})) fields.set(name, value);
    const outcome = await sendWithProgress<T>(url, fields, (share) =>
      setState(share < 1 ? { step: 'sending', fileName, share } : { step: 'checking', fileName }),
    );
    if (!outcome.ok) return setState({ step: 'failed', fileName, message: outcome.refusal.message });
    if (!leavesPage) setState({ step: 'idle' });
    onDone(outcome.value, fileName);
  }

  return { state, setState, busy: state.step === 'sending' || state.step === 'checking', post };
}
