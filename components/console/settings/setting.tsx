'use client';

import { createContext, type ReactNode, use } from 'react';
import { CheckList } from '@/components/ui/check-list';
import { Field } from '@/components/ui/field';
import { Checkbox, Input, Select, TextArea } from '@/components/ui/input';
import { useIsInBrowser } from '@/components/ui/use-is-in-browser';
import type { Problem } from '@/lib/base/errors';
import type { Named } from '@/lib/base/people';
import type { SettingType } from './read-settings';

/** Those of the last save. */
export const Problems = createContext<Problem[]>([]);

export function useProblem(name: string): string | undefined {
  const path = name.replaceAll('\\.', '.');
  return use(Problems).find((problem) => problem.name === path || problem.name.replace(/\.\d+$/, '') === path)
    ?.message;
}

interface SettingProps<T> {
  name: string;
  label: string;
  help?: string;
  /** At first. */
  value?: T;
}

interface TextProps extends SettingProps<string | number | null> {
  placeholder?: string;
  type?: 'password' | 'number' | 'date';
  as?: SettingType;
  rows?: number;
  list?: string;
}

export function TextSetting({
  name,
  label,
  help,
  value,
  rows,
  type,
  list,
  placeholder,
  as,
}: TextProps): ReactNode {
  const shared = {
    name: `${name}:${as ?? (type === 'number' ? 'number' : 'text')}`,
    placeholder,
    defaultValue: value ?? undefined,
    spellCheck: false,
  };
  return (
    <Field label={label} help={help} error={useProblem(name)}>
      {(attributes) =>
        rows ? (
          <TextArea {...attributes} {...shared} rows={rows} className="font-mono" />
        ) : (
          <Input
            {...attributes}
            {...shared}
            type={type}
            list={list}
            autoComplete={type === 'password' ? 'new-password' : 'off'}
          />
        )
      }
    </Field>
  );
}

/** Milliseconds since 1970, shown in the browser's time zone, which the server does not know. */
export function MomentSetting({ name, label, help, value }: SettingProps<number>): ReactNode {
  const inBrowser = useIsInBrowser();
  const local =
    value && inBrowser
      ? new Date(value - new Date(value).getTimezoneOffset() * 60_000).toISOString().slice(0, 16)
      : '';
  return (
    <Field label={label} help={help} error={useProblem(name)}>
      {(attributes) => (
        <Input
          key={local}
          {...attributes}
          name={`${name}:moment`}
          type="datetime-local"
          defaultValue={local}
        />
      )}
    </Field>
  );
}

export function FixedSetting({ name, value }: { name: string; value: unknown }): ReactNode {
  return <input type="hidden" name={`${name}:json`} value={JSON.stringify(value)} />;
}

export function SwitchSetting({ name, label, help, value }: SettingProps<boolean>): ReactNode {
  return (
    <Field label={label} help={help} error={useProblem(name)} inline>
      {(attributes) => (
        <>
          <input type="hidden" name={`${name}:boolean`} />
          <Checkbox {...attributes} name={`${name}:boolean`} value="true" defaultChecked={value} />
        </>
      )}
    </Field>
  );
}

interface ChoiceProps extends SettingProps<string> {
  options: Record<string, string>;
  onChange?: (value: string) => void;
}

/** With an empty name it is not sent. */
export function ChoiceSetting({ name, label, help, value, options, onChange }: ChoiceProps): ReactNode {
  return (
    <Field label={label} help={help} error={useProblem(name)}>
      {(attributes) => (
        <Select
          {...attributes}
          name={name ? `${name}:text` : undefined}
          defaultValue={value}
          onChange={(event) => onChange?.(event.target.value)}
        >
          {Object.entries(options).map(([key, text]) => (
            <option key={key} value={key}>
              {text}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
}

export function ManySetting({
  name,
  label,
  value = [],
  items,
  empty,
}: SettingProps<string[]> & { items: Named[]; empty?: string }): ReactNode {
  return (
    <div>
      <input type="hidden" name={`${name}:many`} />
      <CheckList legend={label} name={`${name}:many`} items={items} ticked={value} empty={empty} />
    </div>
  );
}

export function Pair({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid items-start gap-5 sm:grid-cols-2">{children}</div>;
}

export function More({
  title,
  open,
  children,
}: {
  title: string;
  open?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <details open={open}>
      <summary className="disclosure font-medium text-accent-ink">{title}</summary>
      <div className="mt-4 flex flex-col gap-5">{children}</div>
    </details>
  );
}

export function SecretSetting({
  name,
  label,
  isStored,
}: {
  name: string;
  label: string;
  isStored: boolean;
}): ReactNode {
  return (
    <TextSetting
      name={name}
      label={label}
      type="password"
      help={isStored ? 'Stored. Leave empty to keep it.' : undefined}
    />
  );
}
