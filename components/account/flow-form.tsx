'use client';

import {
  type ComponentProps,
  createContext,
  type ReactNode,
  type SubmitEvent,
  startTransition,
  use,
  useActionState,
} from 'react';
import { Button, type ButtonLook } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Checkbox, Input, Select } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { RecoveryCodes } from './recovery-codes';
import { WorkspaceChoices } from './workspace-choices';

/** What an action answers, in the visitor's language, unless it leads to another page. */
export interface FlowState {
  message?: string;
  problems?: Record<string, string>;
  notice?: string;
  recoveryCodes?: string[];
  choices?: { legend: string; workspaces: { slug: string; name: string }[] };
}

export type FlowAction = (earlier: FlowState, fields: FormData) => Promise<FlowState>;

const Problems = createContext<FlowState['problems']>(undefined);

interface FlowFormProps extends ButtonLook {
  /** A server action, so that the form also works before its script has loaded. */
  action: FlowAction;
  submit: string;
  /** The button's full name, where several have the same text. */
  submitLabel?: string;
  /** Shown in the form's place, below the notice, once there is one. */
  afterwards?: ReactNode;
  children?: ReactNode;
}

export function FlowForm({
  action,
  submit,
  submitLabel,
  afterwards,
  children,
  variant = 'primary',
  size = 'large',
}: FlowFormProps): ReactNode {
  const [{ message, problems, notice, recoveryCodes, choices }, run, busy] = useActionState(action, {});
  // Left to React, the fields would be emptied even after a refusal.
  function handleSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const fields = new FormData(event.currentTarget, event.nativeEvent.submitter);
    startTransition(() => run(fields));
  }
  const done = notice && !busy && (
    <>
      <Notice tone="success">{notice}</Notice>
      {recoveryCodes && <RecoveryCodes codes={recoveryCodes} />}
    </>
  );
  if (done && afterwards !== undefined)
    return (
      <div className="flex flex-col gap-4">
        {done}
        {afterwards}
      </div>
    );
  return (
    <form action={run} onSubmit={handleSubmit} className="flex flex-col gap-4">
      {message && !busy && <Notice tone="danger">{message}</Notice>}
      <Problems value={problems}>{children}</Problems>
      {done}
      {choices ? (
        <WorkspaceChoices {...choices} />
      ) : (
        <Button
          type="submit"
          variant={variant}
          size={size}
          busy={busy}
          aria-label={submitLabel}
          className={size === 'large' ? 'mt-1' : 'self-start'}
        >
          {submit}
        </Button>
      )}
    </form>
  );
}

interface FlowFieldProps extends Omit<ComponentProps<'input'>, 'defaultValue'> {
  name: string;
  label: string;
  help?: string;
  defaultValue?: string;
  options?: [value: string, text: string][];
}

export function FlowField({ label, help, options, ...rest }: FlowFieldProps): ReactNode {
  const { name, required, defaultValue, type } = rest;
  return (
    <Field label={label} help={help} error={use(Problems)?.[name]} inline={type === 'checkbox'}>
      {(attributes) => {
        if (!options)
          return type === 'checkbox' ? (
            <Checkbox {...attributes} {...rest} />
          ) : (
            <Input {...attributes} {...rest} />
          );
        return (
          <Select {...attributes} {...{ name, required, defaultValue }}>
            {options.map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </Select>
        );
      }}
    </Field>
  );
}
