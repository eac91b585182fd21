'use client';

import type { ReactNode } from 'react';
import { FileButton } from '@/components/console/uploads/file-button';
import { useAction } from '@/components/console/use-action';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { PlainImage } from '@/components/ui/plain-image';
import { describeBytes } from '@/lib/base/limits';
import type { Outcome } from '@/lib/base/outcome';
import { LOGO_BYTES } from '@/lib/definition/schema/look';

export function LogoPicker({
  path,
  save,
}: {
  path: string | undefined;
  save: (logo: Blob | null) => Promise<Outcome<unknown>>;
}): ReactNode {
  const { busy, message, run } = useAction();
  // The server need only see that it is too large.
  const choose = (file: File): void => run(() => save(file.slice(0, LOGO_BYTES + 1)));
  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        {path && <PlainImage src={path} alt="The current logo" className="h-10 max-w-56 object-contain" />}
        <FileButton label="Logo" busy={busy} onChoose={choose}>
          Choose a logo
        </FileButton>
        {path ? (
          <Button onClick={() => run(() => save(null))}>Remove the logo</Button>
        ) : (
          <span className="text-muted text-sm">Up to {describeBytes(LOGO_BYTES)}.</span>
        )}
      </div>
      {message && <Notice tone="danger">{message}</Notice>}
    </>
  );
}
