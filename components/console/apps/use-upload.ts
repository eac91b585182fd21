import { useRouter } from 'next/navigation';
import { type UploadState, useFilePost } from '@/components/console/uploads/use-file-post';
import { unreachable } from '@/lib/base/read-answer';

export interface Upload {
  state: UploadState;
  busy: boolean;
  upload: (file: File) => Promise<void>;
  uploadFrom: (url: string) => Promise<void>;
}

/** Makes an app from a workbook, and goes to it. */
export function useUpload(maxBytes: number): Upload {
  const router = useRouter();
  const {
    state,
    setState,
    busy,
    post: upload,
  } = useFilePost<{ id: string }>({
    url: '/api/console/apps',
    field: 'workbook',
    otherFields: () => ({ timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone }),
    maxBytes,
    leavesPage: true,
    onDone({ id }) {
      router.push(`/console/apps/${id}`);
      // Or the browser's back button would bring the list without the new app.
      router.refresh();
    },
  });

  async function uploadFrom(url: string): Promise<void> {
    const fileName = url.slice(url.lastIndexOf('/') + 1);
    setState({ step: 'sending', fileName, share: 0 });
    const content = await fetch(url).then(
      (response) => (response.ok ? response.blob() : undefined),
      () => undefined,
    );
    if (content) await upload(new File([content], fileName));
    else setState({ step: 'failed', fileName, message: unreachable.message });
  }

  return { state, busy, upload, uploadFrom };
}
