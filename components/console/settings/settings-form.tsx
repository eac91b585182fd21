'use client';

import { type ReactNode, type SubmitEvent, useState } from 'react';
import { useAction } from '@/components/console/use-action';
import { Button, type ButtonLook } from '@/components/ui/button';
import { Copyable } from '@/components/ui/copyable';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import type { Outcome } from '@/lib/base/outcome';
import { readSettings } from './read-settings';
import { Problems } from './setting';

/** What an action has to say afterwards, such as a secret that is known only now. */
export interface Receipt {
  note?: string;
  shown?: Record<string, string>;
}

export type SaveAction = (settings: object) => Promise<Outcome<Receipt | null>>;

interface SettingsFormProps {
  save: SaveAction;
  submit: string;
  children?: ReactNode;
}

/** A form of `Setting`s for one server action. */
export function SettingsForm({
  save,
  submit,
  children,
  onSaved,
}: SettingsFormProps & { onSaved?: (receipt: Receipt | null) => void }): ReactNode {
  const { busy, refusal, run } = useAction();
  const [isSaved, setIsSaved] = useState(false);
  function handleSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const settings = readSettings(new FormData(event.currentTarget));
    setIsSaved(false);
    run(() => save(settings), onSaved ?? (() => setIsSaved(true)));
  }
  const [problem] = refusal?.problems ?? [];
  const button = (
    <Button type="submit" variant="primary" busy={busy} className="self-start">
      {submit}
    </Button>
  );
  return (
    <form
      method="post"
      onSubmit={handleSubmit}
      onChange={() => setIsSaved(false)}
      className="flex flex-col gap-5"
    >
      <Problems value={refusal?.problems ?? []}>{children}</Problems>
      {refusal && (
        <Notice tone="danger">{problem ? `Nothing was saved. ${problem.message}` : refusal.message}</Notice>
      )}
      {isSaved && !busy && <Notice tone="success">Saved.</Notice>}
      {onSaved ? <DialogActions>{button}</DialogActions> : button}
    </form>
  );
}

interface SettingsDialogProps extends SettingsFormProps, ButtonLook {
  /** The text of the button that opens it. */
  label: string;
  /** Tells that button from others with the same text. */
  subject?: string;
  title: string;
  description: string;
  wide?: boolean;
}

export function SettingsDialog({
  label,
  subject,
  title,
  description,
  wide,
  variant,
  size,
  ...form
}: SettingsDialogProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [receipt, setReceipt] = useState<Receipt | null>(null);
  function handleOpenChange(isOpen: boolean): void {
    setOpen(isOpen);
    setReceipt(null);
  }
  const trigger = (
    <Button variant={variant} size={size} aria-label={subject && `${label} ${subject}`}>
      {label}
    </Button>
  );
  return (
    <Dialog {...{ trigger, title, description, wide, open }} onOpenChange={handleOpenChange}>
      {receipt ? (
        <>
          {receipt.note && <Notice>{receipt.note}</Notice>}
          {Object.entries(receipt.shown ?? {}).map(([name, text]) => (
            <Copyable key={name} label={name} text={text} />
          ))}
          <DialogActions>
            <Button variant="primary" onClick={() => handleOpenChange(false)}>
              Done
            </Button>
          </DialogActions>
        </>
      ) : (
        <SettingsForm {...form} onSaved={(given) => (given ? setReceipt(given) : setOpen(false))} />
      )}
    </Dialog>
  );
}
