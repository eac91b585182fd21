import type { ComponentProps, ReactNode } from 'react';
import { LanguagePicker } from '@/components/account/language-picker';
import { TextsProvider } from '@/components/controls/texts';
import { AppForm } from '@/components/runtime/app-form';
import { formTextsIn } from '@/lib/base/texts/bundles';
import type { Brand } from '@/lib/server/identity/settings/brand';

type BrandedFormProps = Omit<ComponentProps<typeof AppForm>, 'owner'> & { brand: Brand; isMember: boolean };

/** A hosted form in its workspace's look and its visitor's language. The app's own theme comes later, and so wins. */
export function BrandedForm({ brand, isMember, ...form }: BrandedFormProps): ReactNode {
  const { t, name = '', logoPath, css, languages } = brand;
  const footer = (
    <div lang={t.locale} className="flex items-center justify-end gap-4 in-data-framed:hidden print:hidden">
      {isMember && (
        <a href="/account" className="link text-sm">
          {t('form.account')}
        </a>
      )}
      <LanguagePicker label={t('form.language')} locale={t.locale} languages={languages} />
    </div>
  );
  return (
    <TextsProvider locale={t.locale} own={formTextsIn(t)}>
      <style>{css}</style>
      <AppForm {...form} owner={name} ownersLogo={logoPath} footer={footer} />
    </TextsProvider>
  );
}
