import { Upload } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button } from '@/components/ui/button';
import { FileChooser } from '@/components/ui/file-chooser';
import { MOST_SOURCE_CHARACTERS } from '@/lib/definition/custom-actions/schema';

interface UploadSourceProps {
  label: string;
  onRead: (source: string, name: string) => void;
  onProblem: (message: string) => void;
}

/** As Windows saves it too: with a byte order mark, or in UTF-16. */
async function readSource(file: File): Promise<string | undefined> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  return text.includes('\0') || text.includes('\uFFFD') ? undefined : text.replaceAll('\r\n', '\n');
}

export function UploadSource({ label, onRead, onProblem }: UploadSourceProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  async function take(file: File): Promise<void> {
    const source = file.size > 4 * MOST_SOURCE_CHARACTERS ? null : await readSource(file);
    if (source === undefined)
      onProblem(
        `${file.name} is not text in UTF-8. Upload a .ts or .js file; a .NET assembly cannot run here.`,
      );
    else if (source === null || source.length > MOST_SOURCE_CHARACTERS)
      onProblem(`${file.name} has more than 200,000 characters.`);
    else
      onRead(
        source,
        file.name
          .replace(/\.\w+$/, '')
          .slice(0, 90)
          .trim() || 'Action',
      );
  }
  return (
    <>
      <Button size="small" onClick={() => input.current?.click()}>
        <Upload aria-hidden />
        {label}
      </Button>
      <FileChooser ref={input} accept=".ts,.mts,.js,.mjs" onChoose={take} />
    </>
  );
}
