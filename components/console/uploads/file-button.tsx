import { Upload } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button, type ButtonLook } from '@/components/ui/button';
import { FileChooser } from '@/components/ui/file-chooser';

interface FileButtonProps extends ButtonLook {
  /** What the file is. */
  label: string;
  busy: boolean;
  onChoose: (file: File) => void;
  children: ReactNode;
}

export function FileButton({ label, busy, onChoose, children, ...look }: FileButtonProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...look} busy={busy} onClick={() => picker.current?.click()}>
        {!busy && <Upload aria-hidden />}
        {children}
      </Button>
      <FileChooser ref={picker} aria-label={label} onChoose={onChoose} />
    </>
  );
}
