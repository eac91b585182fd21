'use client';

import { clsx } from 'clsx';
import { FileSpreadsheet, Upload } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { UploadNotice } from '@/components/console/uploads/upload-notice';
import { useDropZone } from '@/components/console/uploads/use-drop-zone';
import type { UploadState } from '@/components/console/uploads/use-file-post';
import { Button } from '@/components/ui/button';
import { FileChooser } from '@/components/ui/file-chooser';
import { describeBytes } from '@/lib/base/limits';
import { useUpload } from './use-upload';

const EXAMPLE = '/examples/solar-quote.xlsx';

function Progress({ state }: { state: Extract<UploadState, { step: 'sending' | 'checking' }> }): ReactNode {
  const isSending = state.step === 'sending';
  return (
    <div role="status" className="flex w-full max-w-sm flex-col gap-2.5 text-sm">
      <p className="truncate font-medium">
        {isSending ? 'Uploading' : 'Checking the formulas of'} {state.fileName}…
      </p>
      <div className="h-1.5 overflow-hidden rounded-full bg-line">
        <div
          className={clsx(
            'h-full rounded-full bg-accent transition-[width]',
            !isSending && 'motion-safe:animate-pulse',
          )}
          style={{ width: `${isSending ? state.share * 100 : 100}%` }}
        />
      </div>
    </div>
  );
}

interface WorkbookDropProps {
  maxBytes: number;
  /** The workspace has no app yet: this fills the page, and offers the example. */
  isFirst: boolean;
}

export function WorkbookDrop({ maxBytes, isFirst }: WorkbookDropProps): ReactNode {
  const { state, busy, upload, uploadFrom } = useUpload(maxBytes);
  const picker = useRef<HTMLInputElement>(null);
  const zone = useDropZone(busy, upload);

  return (
    <div className="flex flex-col gap-3">
      <section
        aria-label="New app"
        {...zone.handlers}
        className={clsx(
          'flex items-center justify-center gap-4 px-5',
          isFirst ? 'min-h-96 flex-col py-12 text-center' : 'min-h-22 flex-wrap py-4',
          zone.className,
        )}
      >
        {state.step === 'sending' || state.step === 'checking' ? (
          <Progress state={state} />
        ) : (
          <>
            <span className="grid size-11 shrink-0 place-items-center rounded-xl bg-accent-soft text-accent-ink">
              <FileSpreadsheet aria-hidden className="size-5" />
            </span>
            <div className={isFirst ? 'max-w-md' : 'min-w-48 flex-1'}>
              <h2 className={clsx('font-semibold tracking-tight', isFirst && 'text-lg')}>
                {isFirst
                  ? 'Drop a workbook here to make your first app'
                  : 'Drop a workbook here to make an app'}
              </h2>
              <p className="mt-0.5 text-muted text-sm">
                {isFirst && 'We find its inputs and results, and build a form that you can try at once. '}
                Excel files (.xlsx, .xlsm) up to {describeBytes(maxBytes)}.
              </p>
            </div>
            <div className="flex flex-wrap justify-center gap-2">
              <Button variant="primary" onClick={() => picker.current?.click()}>
                <Upload aria-hidden />
                Upload workbook
              </Button>
              {isFirst && <Button onClick={() => uploadFrom(EXAMPLE)}>Try the example</Button>}
            </div>
            {isFirst && (
              <p className="text-muted text-sm">
                The example is a rooftop solar quote.{' '}
                <a href={EXAMPLE} download className="link">
                  Open it in Excel
                </a>
              </p>
            )}
          </>
        )}
        <FileChooser ref={picker} aria-label="Workbook" onChoose={upload} />
      </section>
      {state.step === 'failed' && <UploadNotice state={state} />}
    </div>
  );
}
