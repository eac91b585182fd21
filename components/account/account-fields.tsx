import type { ReactNode } from 'react';
import { Copyable } from '@/components/ui/copyable';
import { PlainImage } from '@/components/ui/plain-image';
import type { ExtraField, SelfRegistration } from '@/lib/base/identity/application';
import { keysOf } from '@/lib/base/identity/fields';
import { type Profile, type ProfileField, profileLabels } from '@/lib/base/identity/user';
import type { HostedTexts } from '@/lib/base/texts/bundles';
import { FlowField } from './flow-form';

interface Speaking {
  t: HostedTexts;
}

export function EmailField({
  t,
  value,
  readOnly,
}: Speaking & { value?: string; readOnly?: boolean }): ReactNode {
  return (
    <FlowField
      name="email"
      label={t('label.email')}
      type="email"
      required
      autoComplete="username"
      defaultValue={value}
      readOnly={readOnly}
    />
  );
}

export function NewPasswordField({
  t,
  minimumLength,
  label,
}: Speaking & { minimumLength: number; label?: string }): ReactNode {
  const help = t('label.password-help', { count: minimumLength });
  return (
    <FlowField
      name="password"
      label={label ?? t('label.password')}
      help={help}
      type="password"
      required
      autoComplete="new-password"
    />
  );
}

export function CodeField({ t, help }: Speaking & { help?: string }): ReactNode {
  return (
    <FlowField
      name="code"
      label={t('label.code')}
      help={help}
      required
      autoComplete="one-time-code"
      spellCheck={false}
    />
  );
}

export function TotpFields({
  t,
  secret,
  picture,
}: Speaking & { secret: string; picture: string }): ReactNode {
  return (
    <>
      <PlainImage
        src={picture}
        alt={t('totp.picture')}
        className="size-44 self-center rounded-lg border border-line"
      />
      <Copyable
        label={t('totp.key')}
        text={secret}
        words={{ copy: t('form.copy'), copied: t('form.copied') }}
      />
      <CodeField t={t} />
    </>
  );
}

const completions: Record<ProfileField, string> = {
  firstName: 'given-name',
  middleName: 'additional-name',
  lastName: 'family-name',
  fullName: 'name',
  birthDate: 'bday',
  mobilePhone: 'tel',
};

export function ProfileInput({
  t,
  name,
  value,
  required,
  label,
}: Speaking & { name: ProfileField; value?: string; required?: boolean; label?: string }): ReactNode {
  const type = name === 'birthDate' ? 'date' : 'text';
  return (
    <FlowField
      {...{ name, type, required }}
      label={label ?? t(`label.${name}`)}
      defaultValue={value}
      autoComplete={completions[name]}
    />
  );
}

const marked = (t: HostedTexts, label: string, required: boolean): string =>
  required ? label : t('label.optional', { label });

function ExtraInput({
  t,
  field: { key, label, type, options, required },
}: Speaking & { field: ExtraField }): ReactNode {
  const text = t.optional(`field.${key}`) ?? label;
  const choices = options.map((option): [string, string] => [option, option]);
  return (
    <FlowField
      name={`data.${key}`}
      label={marked(t, text, required || type === 'checkbox')}
      type={type}
      step={type === 'number' ? 'any' : undefined}
      required={required}
      options={type === 'choice' ? [['', t('form.choose')], ...choices] : undefined}
    />
  );
}

/** What an application asks of those who register. */
export function RegistrationFields({
  t,
  asked,
  known = {},
}: Speaking & { asked: SelfRegistration; known?: Profile }): ReactNode {
  return (
    <>
      {keysOf(profileLabels).map((name) => {
        const need = asked.profileFields[name] ?? 'off';
        const required = need === 'required';
        return (
          need !== 'off' && (
            <ProfileInput
              key={name}
              {...{ t, name, required }}
              value={known[name]}
              label={marked(t, t(`label.${name}`), required)}
            />
          )
        );
      })}
      {asked.fields.map((field) => (
        <ExtraInput key={field.key} t={t} field={field} />
      ))}
    </>
  );
}
