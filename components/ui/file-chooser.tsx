import type { ComponentProps, ReactNode } from 'react';

interface FileChooserProps extends Pick<ComponentProps<'input'>, 'ref' | 'accept' | 'aria-label'> {
  onChoose: (file: File) => void;
}

/** The browser's file dialog, which a button opens by clicking `ref`. */
export function FileChooser({ onChoose, ...attributes }: FileChooserProps): ReactNode {
  return (
    <input
      {...attributes}
      type="file"
      hidden
      onChange={({ target }) => {
        const file = target.files?.[0];
        if (file) onChoose(file);
        // So that choosing the same file again, once mended, counts as a change.
        target.value = '';
      }}
    />
  );
}
