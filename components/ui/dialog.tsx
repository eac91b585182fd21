'use client';

import { clsx } from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { buttonClass } from './button';

interface DialogProps {
  trigger: ReactNode;
  title: string;
  description: string;
  open: boolean;
  onOpenChange: (open: boolean) => void;
  wide?: boolean;
  /** Places the focus on closing, where that should not be on the trigger. */
  returnFocus?: () => void;
  children: ReactNode;
}

/** Escape closes an open list of choices before it closes the dialog. */
function leaveEscapeToList(event: KeyboardEvent): void {
  const { target } = event;
  if (
    target instanceof Element &&
    target.matches('[role=combobox][aria-expanded=true], [contenteditable][aria-activedescendant]')
  )
    event.preventDefault();
}

/** A click beside it does not close it, since that could throw away typing or a secret shown once. */
export function Dialog({
  trigger,
  title,
  description,
  open,
  onOpenChange,
  wide,
  returnFocus,
  children,
}: DialogProps): ReactNode {
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 grid scroll-pb-20 place-items-center overflow-y-auto bg-black/45 p-4">
          <Primitive.Content
            onInteractOutside={(event) => event.preventDefault()}
            onEscapeKeyDown={leaveEscapeToList}
            onCloseAutoFocus={(event) => {
              if (!returnFocus) return;
              event.preventDefault();
              returnFocus();
            }}
            className={clsx(
              'relative flex w-full min-w-0 flex-col gap-5 rounded-2xl border border-line bg-surface p-6 shadow-xl outline-none',
              wide ? 'max-w-4xl' : 'max-w-lg',
            )}
          >
            <div className="pr-8">
              <Primitive.Title className="break-words font-semibold text-lg tracking-tight">
                {title}
              </Primitive.Title>
              <Primitive.Description className="mt-1 text-muted text-sm">{description}</Primitive.Description>
            </div>
            {children}
            <Primitive.Close
              aria-label="Close"
              className={`${buttonClass({ variant: 'ghost', size: 'small' })} absolute top-4 right-4`}
            >
              <X aria-hidden />
            </Primitive.Close>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

/** They stay in view while a long form scrolls. */
export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="sticky -bottom-4 -mx-1 -my-3 flex flex-wrap justify-end gap-2 bg-surface px-1 py-3">
      {children}
    </div>
  );
}
