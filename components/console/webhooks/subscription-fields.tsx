'use client';

import { type ReactNode, useState } from 'react';
import { More } from '@/components/console/settings/setting';
import type { ActionState } from '@/components/console/use-action';
import { Field } from '@/components/ui/field';
import { Checkbox, Input, Select } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import type { Named } from '@/lib/base/people';
import {
  type EventType,
  eventKinds,
  eventTypes,
  isIdentityEvent,
  type Subscription,
  splitFilter,
} from '@/lib/base/webhooks';
import { CredentialFields, credentialsIn } from './credential-fields';

export function settingsIn(fields: FormData): object {
  const filters = fields.getAll('types').flatMap((type) => {
    const subtypes = fields.getAll(String(type)).flatMap((text) =>
      String(text)
        .split(';')
        .flatMap((part) => part.trim() || []),
    );
    return subtypes.length > 0 ? subtypes.map((subtype) => `${type}:${subtype}`) : [String(type)];
  });
  return {
    url: fields.get('url'),
    description: fields.get('description'),
    appId: fields.get('appId') || null,
    eventTypes: filters,
    active: fields.has('active'),
    bearerToken: fields.has('bearerToken'),
    sendsTokens: fields.has('sendsTokens'),
    ...credentialsIn(fields),
  };
}

function EventChoice({ type, filters }: { type: EventType; filters: string[] }): ReactNode {
  const { label, subtypes } = eventKinds[type];
  const own = filters.map(splitFilter).filter(([listed]) => listed === type);
  const chosen = filters.includes(type) ? [] : own.flatMap(([, subtype]) => subtype ?? []);
  const [isOn, setOn] = useState(own.length > 0);
  return (
    <div className="flex flex-col gap-1.5">
      <Field inline label={label}>
        {(attributes) => (
          <Checkbox
            {...attributes}
            name="types"
            value={type}
            checked={isOn}
            onChange={({ target }) => setOn(target.checked)}
          />
        )}
      </Field>
      {isOn && subtypes.length > 0 && (
        <fieldset
          aria-label={`Subtypes of ${type}`}
          className="flex min-w-0 flex-wrap items-center gap-x-4 pl-7 text-sm"
        >
          <span className="text-muted">Only:</span>
          {subtypes === 'status' ? (
            <div className="min-w-0 flex-1">
              <Input
                scale="small"
                name={type}
                aria-label="Statuses"
                placeholder="any status, or New; Done"
                defaultValue={chosen.join('; ')}
              />
            </div>
          ) : (
            subtypes.map((subtype) => (
              <Field key={subtype} inline label={subtype}>
                {(attributes) => (
                  <Checkbox
                    {...attributes}
                    scale="small"
                    name={type}
                    value={subtype}
                    defaultChecked={chosen.includes(subtype)}
                  />
                )}
              </Field>
            ))
          )}
        </fieldset>
      )}
    </div>
  );
}

interface SubscriptionFieldsProps {
  problemOf: ActionState['problemOf'];
  apps: Named[];
  subscription?: Subscription;
}

export function SubscriptionFields({ problemOf, apps, subscription }: SubscriptionFieldsProps): ReactNode {
  const problem = problemOf('eventTypes');
  const filters = subscription?.eventTypes ?? ['record.created'];
  const choices = (types: EventType[]): ReactNode =>
    types.map((type) => <EventChoice key={type} type={type} filters={filters} />);
  return (
    <>
      <Field label="Address" error={problemOf('url')}>
        {(attributes) => (
          <Input
            {...attributes}
            name="url"
            type="url"
            required
            placeholder="https://"
            defaultValue={subscription?.url}
          />
        )}
      </Field>
      <div className="grid gap-5 sm:grid-cols-2">
        <Field label="Description" error={problemOf('description')}>
          {(attributes) => (
            <Input
              {...attributes}
              name="description"
              autoComplete="off"
              defaultValue={subscription?.description}
            />
          )}
        </Field>
        <Field label="Events of">
          {(attributes) => (
            <Select {...attributes} name="appId" defaultValue={subscription?.appId ?? ''}>
              <option value="">Every app</option>
              {apps.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </Select>
          )}
        </Field>
      </div>
      <fieldset className="flex min-w-0 flex-col gap-2 rounded-lg border border-line p-3">
        <legend className="px-1 font-medium text-sm">Tell it when</legend>
        {choices(eventTypes.filter((type) => !isIdentityEvent(type)))}
        <More title="Users and signing in" open={filters.some(isIdentityEvent)}>
          <div className="flex flex-col gap-2">{choices(eventTypes.filter(isIdentityEvent))}</div>
          <Field
            inline
            label="Send the tokens themselves"
            help="When a token is refreshed. Whoever receives them can act as that user."
          >
            {(attributes) => (
              <Checkbox {...attributes} name="sendsTokens" defaultChecked={subscription?.sendsTokens} />
            )}
          </Field>
        </More>
        {problem && <Notice tone="danger">{problem}</Notice>}
      </fieldset>
      <CredentialFields problemOf={problemOf} subscription={subscription} />
      <Field
        inline
        label="Also send a bearer token"
        help="For a receiver that checks one with our certificate."
      >
        {(attributes) => (
          <Checkbox {...attributes} name="bearerToken" defaultChecked={subscription?.bearerToken} />
        )}
      </Field>
      <Field inline label="Active">
        {(attributes) => (
          <Checkbox {...attributes} name="active" defaultChecked={subscription?.active ?? true} />
        )}
      </Field>
    </>
  );
}
