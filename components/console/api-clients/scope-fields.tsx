'use client';

import { type ReactNode, useState } from 'react';
import { CheckList } from '@/components/ui/check-list';
import { type Choice, ChoiceCards } from '@/components/ui/choice-cards';
import { Notice } from '@/components/ui/notice';
import { guardedScopes, heldScopes, type Scope, scopeDescriptions } from '@/lib/base/scopes';

const breadths: Choice<'all' | 'some'>[] = [
  {
    value: 'all',
    label: 'Full access',
    description: 'Everything that it can reach, except people and the audit log.',
  },
  { value: 'some', label: 'Only what I choose', description: 'Safer for a program with one job.' },
];

const toItems = (scopes: Scope[]) => scopes.map((id) => ({ id, name: scopeDescriptions[id] }));

export function scopesIn(fields: FormData, appId: string | null): unknown[] | null {
  const ticked = fields.getAll('scopes');
  if (fields.get('breadth') === 'some') return ticked;
  return ticked.length === 0 ? null : [...heldScopes({ appId, scopes: null }), ...ticked];
}

interface ScopeFieldsProps {
  appId: string | null;
  initial: Scope[] | null;
  problem: string | undefined;
}

export function ScopeFields({ appId, initial, problem }: ScopeFieldsProps): ReactNode {
  const ordinary = heldScopes({ appId, scopes: null });
  const isFull = initial === null || ordinary.every((scope) => initial.includes(scope));
  const [breadth, setBreadth] = useState<'all' | 'some'>(isFull ? 'all' : 'some');
  const ticked = initial ?? [];
  return (
    <>
      <ChoiceCards
        legend="Permissions"
        name="breadth"
        choices={breadths}
        value={breadth}
        onChange={setBreadth}
      />
      {breadth === 'some' && (
        <CheckList legend="It may" name="scopes" items={toItems(ordinary)} ticked={ticked} />
      )}
      {appId === null && (
        <CheckList
          legend="Only for a program that you trust with your people"
          name="scopes"
          items={toItems(guardedScopes)}
          ticked={ticked}
        />
      )}
      {problem && <Notice tone="danger">{problem}</Notice>}
    </>
  );
}
