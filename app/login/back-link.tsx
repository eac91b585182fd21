import type { ReactNode } from 'react';
import type { HostedTexts } from '@/lib/base/texts/bundles';
import { pathTo, type Whither } from '@/lib/server/identity/sign-in/entrance';

export function BackLink({ t, whither }: { t: HostedTexts; whither: Whither }): ReactNode {
  return (
    <a href={pathTo('/login', whither)} className="link">
      {t('sign-in.back')}
    </a>
  );
}
