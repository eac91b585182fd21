'use client';

import { type ReactNode, useEffect } from 'react';
import { buttonClass } from '@/components/ui/button';

/** Leaves at once. The link is for a browser without scripts. */
export function GoOn({ to, children }: { to: string; children: string }): ReactNode {
  useEffect(() => location.replace(to), [to]);
  return (
    <a href={to} className={buttonClass({ variant: 'primary', size: 'large' })}>
      {children}
    </a>
  );
}
