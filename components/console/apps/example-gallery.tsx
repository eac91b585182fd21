'use client';

import { clsx } from 'clsx';
import { type ReactNode, useState } from 'react';
import { useAction } from '@/components/console/use-action';
import { Button } from '@/components/ui/button';
import { cardClass } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { examples } from '@/lib/base/examples';
import type { Outcome } from '@/lib/base/outcome';

interface ExampleGalleryProps {
  isOpen: boolean;
  /** Makes the app and goes to it. */
  create: (slug: string, timeZone: string) => Promise<Outcome<unknown>>;
}

export function ExampleGallery({ isOpen, create }: ExampleGalleryProps): ReactNode {
  const { busy, message, run } = useAction();
  const [chosen, setChosen] = useState<string>();

  function choose(slug: string): void {
    if (busy) return;
    setChosen(slug);
    run(() => create(slug, Intl.DateTimeFormat().resolvedOptions().timeZone));
  }

  return (
    <details open={isOpen}>
      <summary className="disclosure font-medium">Start from a finished example</summary>
      <ul className="my-3 grid gap-4 sm:grid-cols-2">
        {examples.map(({ slug, name, description }) => (
          <li key={slug} className={clsx(cardClass, 'flex flex-col gap-1 p-5')}>
            <h2 className="font-semibold tracking-tight">{name}</h2>
            <p className="flex-1 text-muted text-sm">{description}</p>
            <div className="mt-3 flex flex-wrap items-center gap-x-4 gap-y-2">
              <Button busy={busy && chosen === slug} onClick={() => choose(slug)}>
                Try the {name.toLowerCase()}
              </Button>
              <a href={`/examples/${slug}.xlsx`} download className="link text-sm">
                Get the Excel file<span className="sr-only"> of the {name.toLowerCase()}</span>
              </a>
            </div>
          </li>
        ))}
      </ul>
      {message && <Notice tone="danger">{message}</Notice>}
    </details>
  );
}
