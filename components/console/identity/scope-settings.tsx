'use client';

import type { ReactNode } from 'react';
import { RowList } from '@/components/console/settings/row-list';
import { FixedSetting, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import type { CustomScope } from '@/lib/base/identity/oauth';

export function ScopeSettings({ scopes }: { scopes: CustomScope[] }): ReactNode {
  return (
    <>
      <FixedSetting name="scopes" value={[]} />
      <RowList noun="scope" rows={scopes}>
        {(scope, index) => (
          <>
            {scope && (
              <FixedSetting
                name={`scopes.${index}`}
                value={{ id: scope.id, description: scope.description }}
              />
            )}
            <Pair>
              <TextSetting
                name={`scopes.${index}.name`}
                label="Scope"
                placeholder="quotes:read"
                value={scope?.name}
              />
              <TextSetting
                name={`scopes.${index}.defaultConsentMessage`}
                label="What the user is asked"
                placeholder="Read your quotes"
                value={scope?.defaultConsentMessage}
              />
            </Pair>
            <TextSetting
              name={`scopes.${index}.defaultConsentDetail`}
              label="In more detail"
              value={scope?.defaultConsentDetail}
            />
            <SwitchSetting
              name={`scopes.${index}.required`}
              label="It cannot be declined alone"
              value={scope?.required}
            />
          </>
        )}
      </RowList>
    </>
  );
}
