'use client';

import { type ReactNode, useState } from 'react';
import { useAction } from '@/components/console/use-action';
import { Button, buttonClass } from '@/components/ui/button';
import { Copyable } from '@/components/ui/copyable';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import type { AccessMode } from '@/lib/base/access-modes';
import { countOf } from '@/lib/base/count-of';
import type { Outcome } from '@/lib/base/outcome';
import { ReplayHint } from './replay-hint';

interface Published {
  version: number;
  warnings?: string[];
}

interface PublishButtonProps {
  url: string;
  access: AccessMode;
  settingsHref: string;
  mismatched: number;
  hasChanges: boolean;
  /** Given when the app has records. */
  replayHref?: string;
  publish: () => Promise<Outcome<Published>>;
}

/** Publishes in one click, unless the workbook differs from Excel or there are records to replay: then it asks first. */
export function PublishButton({
  url,
  access,
  settingsHref,
  mismatched,
  hasChanges,
  replayHref,
  publish,
}: PublishButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [published, setPublished] = useState<Published>();
  const version = published?.version;
  const { busy, message, run } = useAction();
  const start = (): void => run(publish, setPublished);

  function handleOpenChange(isOpening: boolean): void {
    setOpen(isOpening);
    if (!isOpening) return;
    setPublished(undefined);
    if (mismatched === 0 && !replayHref) start();
  }

  const audience =
    access === 'members'
      ? 'Only members of this workspace can open it.'
      : 'Anyone with the link can open it.';
  return (
    <Dialog
      trigger={
        <Button variant={hasChanges ? 'primary' : 'secondary'} disabled={!hasChanges}>
          {hasChanges ? 'Publish' : 'Published'}
        </Button>
      }
      title={version ? `Version ${version} is live` : 'Publish this app'}
      description={version ? audience : 'The draft becomes a numbered version, which never changes.'}
      open={open}
      onOpenChange={handleOpenChange}
    >
      {published ? (
        <>
          {published.warnings?.map((warning) => (
            <Notice key={warning} tone="warning">
              {warning}
            </Notice>
          ))}
          <Copyable label="Link" text={url} />
          {access === 'members' && (
            <p className="text-muted text-sm">
              To let customers in,{' '}
              <a href={settingsHref} className="link">
                change who can use it
              </a>
              .
            </p>
          )}
          <DialogActions>
            <Button onClick={() => setOpen(false)}>Done</Button>
            <a href={new URL(url).pathname} className={buttonClass({ variant: 'primary' })}>
              Open app
            </a>
          </DialogActions>
        </>
      ) : (
        <>
          {mismatched > 0 && (
            <Notice tone="warning">
              The check found {countOf(mismatched, 'formula')} whose result is not the one that Excel saved.
              Visitors may see numbers that differ from Excel's.
            </Notice>
          )}
          {replayHref && <ReplayHint href={replayHref} />}
          {message && <Notice tone="danger">{message}</Notice>}
          <DialogActions>
            <Button onClick={() => setOpen(false)}>Cancel</Button>
            <Button variant="primary" busy={busy} onClick={start}>
              {mismatched > 0 ? 'Publish anyway' : 'Publish'}
            </Button>
          </DialogActions>
        </>
      )}
    </Dialog>
  );
}
