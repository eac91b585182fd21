import { Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useSurroundings } from '@/components/controls/inspector/surroundings';
import { Picture } from '@/components/controls/picture';
import { sendWithProgress } from '@/components/controls/send-with-progress';
import { Button } from '@/components/ui/button';
import { FileChooser } from '@/components/ui/file-chooser';
import { captionClass, Note, type SlotProps } from './property';
import { useLatest } from './use-latest';

export function PictureField({ slot, label }: SlotProps<string | undefined>): ReactNode {
  const { endpoint } = useSurroundings();
  const latest = useLatest(slot);
  const chooser = useRef<HTMLInputElement>(null);
  const uploadButton = useRef<HTMLButtonElement>(null);
  const [shareSent, setShareSent] = useState<number>();
  const [problem, setProblem] = useState<string>();

  async function upload(file: File): Promise<void> {
    setProblem(undefined);
    setShareSent(0);
    const url = `${endpoint}/pictures?${new URLSearchParams({ fileName: file.name })}`;
    const outcome = await sendWithProgress<{ id: string }>(url, file, setShareSent);
    setShareSent(undefined);
    if (outcome.ok) latest.current.set(outcome.value.id);
    else setProblem(outcome.refusal.message);
  }

  function remove(): void {
    slot.set(undefined);
    uploadButton.current?.focus();
  }

  const verb = slot.value ? 'Replace' : 'Upload';
  return (
    <fieldset data-property={slot.path} className="flex min-w-0 flex-col gap-1.5">
      <legend className={`${captionClass} mb-1`}>{label}</legend>
      {slot.value && (
        <Picture
          endpoint={endpoint}
          id={slot.value}
          alt={`${label} as uploaded`}
          className="h-20 w-full rounded-lg border border-line bg-sunken object-contain p-2"
        />
      )}
      <div className="flex gap-2">
        <Button
          ref={uploadButton}
          size="small"
          busy={shareSent !== undefined}
          onClick={() => chooser.current?.click()}
        >
          {shareSent === undefined && <Upload aria-hidden />}
          {shareSent === undefined ? `${verb}…` : `Uploading ${Math.round(shareSent * 100)}%`}
        </Button>
        {slot.value && (
          <Button size="small" variant="ghost" onClick={remove}>
            Remove
          </Button>
        )}
      </div>
      <FileChooser
        ref={chooser}
        accept="image/png,image/jpeg,image/gif,image/webp,image/svg+xml"
        onChoose={upload}
      />
      {problem ? <Note isError>{problem}</Note> : !slot.value && <Note>PNG, JPEG, GIF, WebP or SVG.</Note>}
    </fieldset>
  );
}
