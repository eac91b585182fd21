'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { FileButton } from '@/components/console/uploads/file-button';
import { UploadNotice } from '@/components/console/uploads/upload-notice';
import { useFilePost } from '@/components/console/uploads/use-file-post';
import { Button } from '@/components/ui/button';
import { Dialog, DialogActions } from '@/components/ui/dialog';

export function ImportDialog({ maxBytes }: { maxBytes: number }): ReactNode {
  const [open, setOpen] = useState(false);
  const router = useRouter();
  const { state, busy, post } = useFilePost<{ id: string }>({
    url: '/api/console/apps/import',
    field: 'file',
    maxBytes,
    onDone({ id }) {
      router.push(`/console/apps/${id}`);
      // Or the browser's back button would bring the list without the new app.
      router.refresh();
    },
  });
  return (
    <Dialog
      trigger={<Button>Import app…</Button>}
      title="Import an app"
      description="Choose a .sheetwright file, which Export app makes under an app's Versions. It becomes a new app, unpublished and for members only."
      open={open}
      onOpenChange={setOpen}
    >
      <UploadNotice state={state} />
      <DialogActions>
        <Button onClick={() => setOpen(false)}>Cancel</Button>
        <FileButton label="Exported app" variant="primary" busy={busy} onChoose={post}>
          Choose file
        </FileButton>
      </DialogActions>
    </Dialog>
  );
}
