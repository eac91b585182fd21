'use client';

import Link, { useLinkStatus } from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';

interface TabLinksProps {
  label: string;
  tabs: { href: string; label: string }[];
}

/** Pixels that keep the current tab clear of the row's faded edge. */
const CLEARANCE = 48;

/** On a phone the row scrolls, and the current tab may lie beyond its edge. */
function reveal(tab: HTMLAnchorElement | null): void {
  const row = tab?.parentElement;
  if (!row) return;
  const beyond = tab.getBoundingClientRect().right - row.getBoundingClientRect().right;
  row.scrollLeft += Math.max(0, beyond + CLEARANCE);
}

/** Pages are not fetched ahead, so a click must be seen to count before the server answers. */
function PendingMark(): ReactNode {
  const { pending } = useLinkStatus();
  return pending && <span className="absolute inset-x-0 -bottom-0.5 h-0.5 animate-pulse bg-accent" />;
}

/** Tabs that are pages. The one with the longest address that the current page falls under is marked. */
export function TabLinks({ label, tabs }: TabLinksProps): ReactNode {
  const path = usePathname();
  const [current] = tabs
    .filter(({ href }) => path.startsWith(href))
    .sort((a, b) => b.href.length - a.href.length);
  return (
    <nav aria-label={label} className="scroll-fade -mb-px flex gap-5 self-stretch overflow-x-auto sm:gap-6">
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          ref={tab === current ? reveal : undefined}
          prefetch={false}
          aria-current={tab === current ? 'page' : undefined}
          className="relative flex min-h-11 items-center whitespace-nowrap border-transparent border-b-2 font-medium text-muted text-sm -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {tab.label}
          <PendingMark />
        </Link>
      ))}
    </nav>
  );
}
