'use client';

import { clsx } from 'clsx';
import { Download } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { FileButton } from '@/components/console/uploads/file-button';
import { UploadNotice } from '@/components/console/uploads/upload-notice';
import { useDropZone } from '@/components/console/uploads/use-drop-zone';
import { useFilePost } from '@/components/console/uploads/use-file-post';
import { buttonClass } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { countOf } from '@/lib/base/count-of';
import type { ReplacementReport } from '@/lib/definition/replacement';
import { NameChangeList } from './name-change-list';

interface ReplaceWorkbookProps {
  appId: string;
  workbookName: string;
  maxBytes: number;
  /** What is broken. It goes above the report, since it needs the author first. */
  children: ReactNode;
}

export function ReplaceWorkbook({
  appId,
  workbookName,
  maxBytes,
  children,
}: ReplaceWorkbookProps): ReactNode {
  const [last, setLast] = useState<{ report: ReplacementReport; fileName: string }>();
  const router = useRouter();
  const url = `/api/console/apps/${appId}/workbook`;
  const { state, busy, post } = useFilePost<ReplacementReport>({
    url,
    field: 'workbook',
    maxBytes,
    onDone(report, fileName) {
      setLast({ report, fileName });
      router.refresh();
    },
  });
  const zone = useDropZone(busy, post);

  const moved = last?.report.moves.length ?? 0;
  return (
    <>
      <section
        aria-label="Replace the workbook"
        {...zone.handlers}
        className={clsx('flex flex-wrap items-center gap-4 p-5', zone.className)}
      >
        <div className="min-w-0 flex-1 basis-72">
          <h2 className="break-words font-semibold tracking-tight">{workbookName}</h2>
          <p className="mt-1 text-muted text-sm">
            Changed it in Excel? Drop the new file here. The design stays, and names follow their cells.
            Visitors see no change until you publish.
          </p>
        </div>
        <div className="flex flex-wrap gap-2">
          <a href={url} download className={buttonClass()}>
            <Download aria-hidden />
            Download
          </a>
          <FileButton label="Changed workbook" variant="primary" busy={busy} onChoose={post}>
            Replace workbook
          </FileButton>
        </div>
      </section>
      <UploadNotice state={state} />
      {last && state.step === 'idle' && (
        <Notice tone={last.report.problems.length > 0 ? 'neutral' : 'success'}>
          The draft now uses {last.fileName}.{' '}
          {moved > 0 ? `${countOf(moved, 'name')} moved.` : 'No name moved.'}
          {last.report.problems.length === 0 && ' Nothing broke.'}
        </Notice>
      )}
      {children}
      {last && <NameChangeList changes={last.report} />}
    </>
  );
}
