import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { UploadState } from './use-file-post';

export function UploadNotice({ state }: { state: UploadState }): ReactNode {
  if (state.step === 'idle') return null;
  if (state.step === 'failed') {
    return (
      <Notice tone="danger">
        <strong className="font-medium">{state.fileName} could not be used.</strong> {state.message}
      </Notice>
    );
  }
  return (
    <Notice>
      {state.step === 'sending'
        ? `Uploading ${state.fileName}: ${Math.round(state.share * 100)}%`
        : `Checking the formulas of ${state.fileName}…`}
    </Notice>
  );
}
