import type { ReactNode } from 'react';
import { useTexts } from '@/components/controls/texts';
import { Copyable } from '@/components/ui/copyable';
import { LocalTime } from '@/components/ui/local-time';
import type { RecordLink } from '@/lib/definition/form/form';

/** How whoever has just saved a record finds it again. */
export function WayBack({ url, shared }: RecordLink): ReactNode {
  const t = useTexts();
  return (
    <div className="flex flex-col gap-1.5 text-sm">
      {shared && (
        <Copyable
          label={t(shared.mayEdit ? 'save.keep-link-edit' : 'save.keep-link-view')}
          words={{ copy: t('form.copy'), copied: t('form.copied') }}
          text={url}
        />
      )}
      <p className="text-muted">
        {shared?.expiresAt && (
          <>
            {t('save.link-until')} <LocalTime iso={shared.expiresAt} dateOnly />.{' '}
          </>
        )}
        <a href={url} target="_top" className="link">
          {t('save.open-record')}
        </a>
      </p>
    </div>
  );
}
