'use client';

import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from './button';

const CONFIRMATION_MILLISECONDS = 2000;

interface CopyableProps {
  label: string;
  text: string;
  /** The button's names, for another language. */
  words?: { copy: string; copied: string };
}

/** Text for pasting elsewhere, with a button that copies it. */
export function Copyable({
  label,
  text,
  words = { copy: 'Copy', copied: 'Copied' },
}: CopyableProps): ReactNode {
  const [copied, setCopied] = useState(false);
  const content = useRef<HTMLElement>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRMATION_MILLISECONDS);
    } catch {
      // Browsers withhold the clipboard over plain HTTP. Selected, the text is one keystroke away.
      if (content.current) getSelection()?.selectAllChildren(content.current);
    }
  }

  return (
    <figure aria-label={label} className="flex min-w-0 flex-col gap-1.5">
      <figcaption className="font-medium text-sm">{label}</figcaption>
      <div className="flex items-start gap-2 rounded-lg border border-line bg-sunken py-1 pr-1 pl-3">
        <code
          ref={content}
          className="wrap-anywhere min-w-0 flex-1 whitespace-pre-wrap py-1.5 font-mono text-[13px] leading-5"
        >
          {text}
        </code>
        <Button
          variant="ghost"
          size="small"
          aria-label={copied ? words.copied : `${words.copy}: ${label}`}
          onClick={copy}
        >
          {copied ? <Check aria-hidden /> : <Copy aria-hidden />}
        </Button>
      </div>
    </figure>
  );
}
