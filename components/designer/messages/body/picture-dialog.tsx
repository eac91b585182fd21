import type { Editor } from '@tiptap/react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { FileInput, Input } from '@/components/ui/input';
import { describeBytes } from '@/lib/base/limits';

/** A picture is part of the body, and so of the draft that is saved at every pause. */
const MAX_BYTES = 200 * 1024;
const TYPES = ['image/png', 'image/jpeg', 'image/gif'];
const problemText = `Choose a PNG, JPEG or GIF of at most ${describeBytes(MAX_BYTES)}.`;

async function dataAddress(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return `data:${file.type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

export function PictureDialog({ editor }: { editor: Editor }): ReactNode {
  const [open, setOpen] = useState(false);
  const [problem, setProblem] = useState<string>();

  async function insert(fields: FormData): Promise<void> {
    const file = fields.get('picture');
    const isUsable = file instanceof File && TYPES.includes(file.type) && file.size <= MAX_BYTES;
    setProblem(isUsable ? undefined : problemText);
    if (!isUsable) return;
    const attrs = { src: await dataAddress(file), alt: fields.get('description') };
    editor.commands.insertContent({ type: 'picture', attrs });
    setOpen(false);
  }

  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      returnFocus={() => editor.view.focus()}
      title="Picture"
      description="It travels inside an email. Slack shows its description instead."
      trigger={
        <Button variant="ghost" size="small">
          Picture…
        </Button>
      }
    >
      <form
        className="flex flex-col gap-5"
        onSubmit={(event) => {
          event.preventDefault();
          void insert(new FormData(event.currentTarget));
        }}
      >
        <Field label="File" help={problemText} error={problem}>
          {(attributes) => <FileInput {...attributes} name="picture" accept={TYPES.join()} />}
        </Field>
        <Field label="Description" help="For those who cannot see it.">
          {(attributes) => <Input {...attributes} name="description" autoComplete="off" />}
        </Field>
        <DialogActions>
          <Button type="submit" variant="primary">
            Insert
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
