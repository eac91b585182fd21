import { Download, FileText, Upload } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Note } from '@/components/controls/inspector/fields/property';
import { useSurroundings } from '@/components/controls/inspector/surroundings';
import type { ViewProps } from '@/components/designer/view-props';
import { Button, type ButtonLook, buttonClass } from '@/components/ui/button';
import { FileChooser } from '@/components/ui/file-chooser';
import { type Templates, useTemplateUpload } from './use-template-upload';

const extensions = { word: '.docx,.dotx', excel: '.xlsx,.xlsm,.xltx' };
const frameClass = 'flex max-w-80 flex-col items-start gap-1.5 text-left';

interface UploadButtonProps<Kind extends keyof Templates> extends Pick<ButtonLook, 'variant'> {
  kind: Kind;
  label: string;
  /** A new template counts even if its button has gone meanwhile. What a replacement would change is out of date by then. */
  isAddition?: boolean;
  onStored: (template: Templates[Kind]) => void;
}

export function UploadButton<Kind extends keyof Templates>({
  kind,
  label,
  variant,
  isAddition,
  onStored,
}: UploadButtonProps<Kind>): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const { progress, problem, upload } = useTemplateUpload(kind, (template) => {
    if (isAddition || chooser.current) onStored(template);
  });
  return (
    <div className={frameClass}>
      <Button
        size="small"
        variant={variant}
        busy={Boolean(progress)}
        onClick={() => chooser.current?.click()}
      >
        {!progress && <Upload aria-hidden />}
        {progress ?? label}
      </Button>
      <FileChooser ref={chooser} accept={extensions[kind]} onChoose={upload} />
      {problem && <Note isError>{problem}</Note>}
    </div>
  );
}

/** Adds the starter template as it is, so that a first print needs no Word. */
export function StarterButton({
  whenSaved,
  onStored,
}: Pick<ViewProps, 'whenSaved'> & Pick<UploadButtonProps<'word'>, 'onStored'>): ReactNode {
  const { endpoint } = useSurroundings();
  const { progress, problem, upload } = useTemplateUpload('word', onStored);

  async function fetchStarter(): Promise<File> {
    // The server makes it of the saved draft.
    await whenSaved();
    const response = await fetch(`${endpoint}/templates/starter`);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return new File([await response.blob()], 'Summary.docx');
  }

  return (
    <div className={frameClass}>
      <Button size="small" busy={Boolean(progress)} onClick={() => upload(fetchStarter())}>
        {!progress && <FileText aria-hidden />}
        Use the starter template
      </Button>
      {problem && <Note isError>{problem}</Note>}
    </div>
  );
}

function TemplateLink({
  file,
  variant,
  children,
}: Pick<ButtonLook, 'variant'> & { file: string; children: string }): ReactNode {
  const { endpoint } = useSurroundings();
  return (
    <a download href={`${endpoint}/templates/${file}`} className={buttonClass({ size: 'small', variant })}>
      <Download aria-hidden />
      {children}
    </a>
  );
}

export function StarterLink({ variant }: Pick<ButtonLook, 'variant'>): ReactNode {
  return (
    <TemplateLink file="starter" variant={variant}>
      Get a starter template
    </TemplateLink>
  );
}

/** The name of a stored template, with a link to it and `children` beside that. */
export function TemplateFile({
  file,
  fileName,
  children,
}: {
  file: string;
  fileName: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="flex items-start gap-2 rounded-lg bg-sunken p-2 pl-3.5">
      <p className="min-w-0 flex-1 truncate text-sm leading-8">{fileName}</p>
      <TemplateLink file={file}>Download</TemplateLink>
      {children}
    </div>
  );
}
