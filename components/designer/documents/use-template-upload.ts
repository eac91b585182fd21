import { useState } from 'react';
import { useLatest } from '@/components/controls/inspector/fields/use-latest';
import { useSurroundings } from '@/components/controls/inspector/surroundings';
import { sendWithProgress } from '@/components/controls/send-with-progress';
import type { ExcelTemplate } from '@/lib/definition/documents/map-ranges';
import type { WordTemplate } from '@/lib/definition/documents/map-stubs';

export interface Templates {
  word: WordTemplate;
  excel: ExcelTemplate;
}

interface TemplateUpload {
  /** What is being done, while it is. */
  progress: string | undefined;
  problem: string | undefined;
  /** A file that is still to be fetched comes as a promise, which rejects if it cannot be. */
  upload: (file: File | Promise<File>) => Promise<void>;
}

export function useTemplateUpload<Kind extends keyof Templates>(
  kind: Kind,
  onStored: (template: Templates[Kind]) => void,
): TemplateUpload {
  const { endpoint } = useSurroundings();
  const latest = useLatest(onStored);
  const [progress, setProgress] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const showShare = (share: number): void =>
    setProgress(share < 1 ? `Uploading ${Math.round(share * 100)}%` : 'Reading it');

  async function send(file: File): Promise<void> {
    const body = new FormData();
    body.set('template', file);
    const outcome = await sendWithProgress<Templates[Kind]>(`${endpoint}/templates/${kind}`, body, showShare);
    if (outcome.ok) latest.current(outcome.value);
    else setProblem(outcome.refusal.message);
  }

  async function upload(file: File | Promise<File>): Promise<void> {
    setProblem(undefined);
    showShare(0);
    await Promise.resolve(file).then(send, () =>
      setProblem('The template could not be fetched. Check your connection, and try again.'),
    );
    setProgress(undefined);
  }

  return { progress, problem, upload };
}
