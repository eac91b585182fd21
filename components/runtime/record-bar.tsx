import type { ReactNode } from 'react';
import { useTexts } from '@/components/controls/texts';
import { buttonClass } from '@/components/ui/button';
import { cardClass } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import { Notice } from '@/components/ui/notice';
import { shortReference } from '@/lib/base/ids';
import type { FormSource } from './form-source';

/** Says which saved record is open, and leads to the other ways of opening it. */
export function RecordBar({ source: { record, version = 0, endpoint } }: { source: FormSource }): ReactNode {
  const t = useTexts();
  if (!record) return null;
  const { id, mode, path, savedAt, appVersion, newestAppVersion, mayEdit, files, warnings } = record;
  const isEditing = mode === 'edit';
  return (
    <section aria-label={t('record.title')} className={`${cardClass} flex flex-col gap-3 px-5 py-4 text-sm`}>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
        <p>
          <span className="font-semibold">
            {t(isEditing ? 'record.editing' : 'record.viewing', { reference: shortReference(id) })}
          </span>
          {!isEditing && (
            <span className="text-muted">
              , {t('record.saved')} <LocalTime iso={savedAt} />
            </span>
          )}
        </p>
        {(isEditing || mayEdit) && (
          <a
            href={isEditing ? path : `${path}/edit`}
            className={buttonClass({ size: 'small', variant: isEditing ? 'secondary' : 'primary' })}
          >
            {t(isEditing ? 'record.view' : 'record.edit')}
          </a>
        )}
      </div>
      {!isEditing && files.length > 0 && (
        <p className="flex flex-wrap gap-x-4 gap-y-1">
          <span className="text-muted">{t('record.files')}</span>
          {files.map((file) => (
            <a key={file.id} href={`${endpoint}/files/${file.id}`} className="link wrap-anywhere">
              {file.name}
            </a>
          ))}
        </p>
      )}
      {isEditing && version !== newestAppVersion && (
        <Notice>
          {t('record.earlier-version')} <a href={`${path}/edit?version=newest`}>{t('record.move')}</a>,{' '}
          {t('record.may-differ')}
        </Notice>
      )}
      {version !== appVersion && (
        <Notice tone={warnings.length > 0 ? 'warning' : 'neutral'}>
          {t('record.newest-results')} {warnings.join(' ')}
        </Notice>
      )}
    </section>
  );
}
