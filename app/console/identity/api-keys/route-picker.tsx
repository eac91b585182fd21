'use client';

import { type ReactNode, useState } from 'react';
import { ChoiceSetting, FixedSetting } from '@/components/console/settings/setting';
import { Checkbox } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';

type Methods = Record<string, string[]>;

const reaches = { some: 'Only what is ticked', all: 'Everything' };
const order = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** `allowed` is null for a key without limits. */
export function RoutePicker({ routes, allowed }: { routes: Methods; allowed: Methods | null }): ReactNode {
  const [reach, setReach] = useState(allowed ? 'some' : 'all');
  return (
    <>
      <ChoiceSetting name="" label="It may call" options={reaches} value={reach} onChange={setReach} />
      <FixedSetting name="endpoints" value={reach === 'all' ? null : {}} />
      {reach === 'all' ? (
        <Notice>Such a key can set anyone's password, so guard it like an admin's.</Notice>
      ) : (
        <div className="max-h-80 divide-y divide-line overflow-y-auto rounded-lg border border-line px-3">
          {Object.entries(routes).map(([path, methods]) => (
            <div key={path} className="flex flex-wrap items-center justify-between gap-x-4 py-1.5">
              <code className="wrap-anywhere text-sm">{path}</code>
              <div className="flex flex-wrap gap-x-3">
                {order
                  .filter((method) => methods.includes(method))
                  .map((method) => (
                    // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox renders an input
                    <label key={method} className="flex min-h-8 cursor-pointer items-center gap-1.5 text-xs">
                      <Checkbox
                        name={`endpoints.${path}:many`}
                        value={method}
                        aria-label={`${method} ${path}`}
                        defaultChecked={allowed?.[path]?.includes(method)}
                      />
                      {method}
                    </label>
                  ))}
              </div>
            </div>
          ))}
        </div>
      )}
    </>
  );
}
