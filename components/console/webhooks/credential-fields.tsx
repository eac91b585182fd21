'use client';

import type { ReactNode } from 'react';
import { More, Pair } from '@/components/console/settings/setting';
import type { ActionState } from '@/components/console/use-action';
import { Field } from '@/components/ui/field';
import { Checkbox, Input, TextArea } from '@/components/ui/input';
import type { Subscription } from '@/lib/base/webhooks';

export function credentialsIn(fields: FormData): object {
  const removed = fields.getAll('removedHeaders').map((name) => [name, null]);
  const added = String(fields.get('headers'))
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => {
      const [name = '', ...value] = line.split(':');
      return [name.trim(), value.join(':').trim()];
    });
  const username = fields.get('basicUsername');
  return {
    headers: Object.fromEntries([...removed, ...added]),
    basicAuthentication: username ? { username, password: fields.get('basicPassword') || undefined } : null,
  };
}

interface CredentialFieldsProps {
  problemOf: ActionState['problemOf'];
  subscription?: Subscription;
}

export function CredentialFields({ problemOf, subscription }: CredentialFieldsProps): ReactNode {
  const { headerNames = [], basicUsername } = subscription ?? {};
  return (
    <More title="Headers and password" open={headerNames.length > 0 || Boolean(basicUsername)}>
      <Pair>
        <Field
          label="User name"
          help="For Basic authentication."
          error={problemOf('basicAuthentication.username')}
        >
          {(attributes) => (
            <Input
              {...attributes}
              name="basicUsername"
              autoComplete="off"
              defaultValue={basicUsername ?? ''}
            />
          )}
        </Field>
        <Field
          label="Password"
          help={basicUsername ? 'Stored. Leave empty to keep it.' : undefined}
          error={problemOf('basicAuthentication.password')}
        >
          {(attributes) => (
            <Input {...attributes} name="basicPassword" type="password" autoComplete="new-password" />
          )}
        </Field>
      </Pair>
      <Field
        label="Add headers"
        help="Each as Name: value, on its own line. The values are not shown again."
        error={problemOf('headers')}
      >
        {(attributes) => (
          <TextArea {...attributes} name="headers" rows={2} spellCheck={false} className="font-mono" />
        )}
      </Field>
      {headerNames.map((name) => (
        <Field key={name} inline label={`Remove the header ${name}`}>
          {(attributes) => <Checkbox {...attributes} name="removedHeaders" value={name} />}
        </Field>
      ))}
    </More>
  );
}
