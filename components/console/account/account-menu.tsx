'use client';

import type { ReactNode } from 'react';
import { Menu } from '@/components/ui/menu';

interface AccountMenuProps {
  email: string;
  signOut: () => Promise<void>;
  signOutEverywhere: () => Promise<void>;
}

export function AccountMenu({ email, signOut, signOutEverywhere }: AccountMenuProps): ReactNode {
  const avatar = (
    <button
      type="button"
      aria-label="Account"
      data-initial={email.charAt(0)}
      className="grid size-8 cursor-pointer place-items-center rounded-full bg-accent-soft font-medium text-accent-ink text-sm uppercase before:content-[attr(data-initial)]"
    />
  );
  const items = [
    { label: 'Your account', onSelect: () => location.assign('/account') },
    { label: 'Sign out', onSelect: () => signOut() },
    { label: 'Sign out on every device', onSelect: () => signOutEverywhere() },
  ];
  return <Menu trigger={avatar} heading={email} items={items} />;
}
