import { Paperclip, Upload, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { InputFrame } from '@/components/controls/input-frame';
import { sendWithProgress } from '@/components/controls/send-with-progress';
import { useTexts } from '@/components/controls/texts';
import type { InputViewProps } from '@/components/controls/view-props';
import { Button } from '@/components/ui/button';
import { frameClass } from '@/components/ui/input';
import { fileProblem } from '@/lib/definition/input-rules';

/** Names by upload id. */
type Files = Record<string, string>;

export function FileView(props: InputViewProps<'file'>): ReactNode {
  const t = useTexts();
  const { control, scene, entry, disabled, error, onEntry } = props;
  const { maxFiles, extensions } = control;
  const [progress, setProgress] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const files: Files = entry?.texts ?? {};
  const report = (texts: Files, problem?: string): void =>
    onEntry({ value: Object.keys(texts), texts, problem });

  async function upload(chosen: File[]): Promise<void> {
    let kept = maxFiles === 1 ? {} : files;
    const tooMany =
      Object.keys(kept).length + chosen.length > maxFiles &&
      t(maxFiles === 1 ? 'file.at-most-one' : 'file.at-most', { count: maxFiles });
    const refusal = tooMany || chosen.map(({ name }) => fileProblem(extensions, name)).find(Boolean);
    setFailure(refusal || undefined);
    if (refusal || chosen.length === 0) return;
    // Until the upload is over this is a problem, so that nothing is saved without the file.
    report(files, t('file.wait'));
    for (const file of chosen) {
      const query = new URLSearchParams({ input: control.name, fileName: file.name });
      const uploading = t('file.uploading', { name: file.name });
      setProgress(uploading);
      const sent = await sendWithProgress<{ id: string; name: string }>(
        `${scene.endpoint}/files?${query}`,
        file,
        (share) => setProgress(`${uploading} ${Math.round(share * 100)}%`),
      );
      if (sent.ok) kept = { ...kept, [sent.value.id]: sent.value.name };
      else setFailure(`${t('file.failed', { name: file.name })} ${t.sentence(sent.refusal.message)}`);
    }
    setProgress(undefined);
    report(Object.keys(kept).length > 0 ? kept : files);
  }

  function remove(id: string): void {
    setFailure(undefined);
    report(Object.fromEntries(Object.entries(files).filter(([other]) => other !== id)));
  }

  return (
    <InputFrame {...props} error={failure ?? (progress ? undefined : error)}>
      {({ 'aria-required': _, ...attributes }) => (
        <div className="flex flex-col gap-1.5">
          <div
            className={`${frameClass(control.size)} gap-2 border-dashed px-3 text-muted text-sm hover:bg-sunken`}
          >
            <Upload aria-hidden className="size-4 shrink-0" />
            <span role="status" className="truncate">
              {progress ??
                `${t(maxFiles === 1 ? 'file.choose-one' : 'file.choose-many')}${extensions.length > 0 ? ` (${extensions.join(', ')})` : ''}`}
            </span>
            <input
              {...attributes}
              type="file"
              multiple={maxFiles > 1}
              accept={extensions.map((extension) => `.${extension}`).join() || undefined}
              className="absolute inset-0 size-full cursor-pointer opacity-0 file:cursor-pointer"
              onChange={({ target }) => {
                if (!progress) upload([...(target.files ?? [])]);
                target.value = '';
              }}
            />
          </div>
          {Object.entries(files).map(([id, name]) => (
            <p key={id} className="flex items-center gap-2 rounded-lg bg-sunken pl-3 text-sm">
              <Paperclip aria-hidden className="size-4 shrink-0 text-muted" />
              <span className="flex-1 truncate">{name}</span>
              <Button
                variant="ghost"
                size="small"
                aria-label={t('form.remove', { name })}
                disabled={disabled || Boolean(progress)}
                onClick={() => remove(id)}
              >
                <X aria-hidden />
              </Button>
            </p>
          ))}
        </div>
      )}
    </InputFrame>
  );
}
