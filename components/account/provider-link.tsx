import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button';
import { PlainImage } from '@/components/ui/plain-image';

export function ProviderLink({
  href,
  iconPath,
  children,
}: {
  href: string;
  iconPath?: string;
  children: string;
}): ReactNode {
  return (
    <a href={href} className={buttonClass({ size: 'large' })}>
      {iconPath && <PlainImage src={iconPath} alt="" className="size-5 object-contain" />}
      <span className="truncate">{children}</span>
    </a>
  );
}
