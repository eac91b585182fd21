import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Logo } from '@/components/site/logo';
import { Card } from '@/components/ui/card';
import { PlainImage } from '@/components/ui/plain-image';
import type { HostedTexts } from '@/lib/base/texts/bundles';
import { type Language, LanguagePicker } from './language-picker';

export interface PageBrand {
  t: HostedTexts;
  name: string | undefined;
  logoPath: string | undefined;
  css: string;
  languages: Language[];
}

/** A workspace's look and language, around the pages that its users meet. */
export function BrandFrame({
  brand,
  wide,
  children,
}: {
  brand: PageBrand;
  wide?: boolean;
  children: ReactNode;
}): ReactNode {
  const { t, name, logoPath, css, languages } = brand;
  const mark = logoPath ? (
    <PlainImage src={logoPath} alt={name ?? ''} className="h-10 max-w-56 object-contain" />
  ) : (
    <p className="wrap-anywhere text-center font-semibold text-lg tracking-tight">{name}</p>
  );
  return (
    <div lang={t.locale} className="sw-app sw-theme sw-account min-h-dvh bg-canvas">
      <style>{css}</style>
      <main
        className={clsx(
          'mx-auto flex w-full flex-col items-center gap-6 px-4 pb-12',
          wide ? 'max-w-2xl pt-10' : 'max-w-md pt-[10vh]',
        )}
      >
        {name === undefined ? <Logo /> : mark}
        {children}
        <LanguagePicker label={t('form.language')} locale={t.locale} languages={languages} />
      </main>
    </div>
  );
}

interface HostedPageProps {
  brand: PageBrand;
  title: string;
  description?: string;
  footer?: ReactNode;
  children?: ReactNode;
}

/** A page that does one small thing. */
export function HostedPage({ brand, title, description, footer, children }: HostedPageProps): ReactNode {
  return (
    <BrandFrame brand={brand}>
      <Card className="sw-section w-full sm:p-8">
        <div>
          <h1 className="wrap-anywhere font-semibold text-xl tracking-tight">{title}</h1>
          {description && <p className="wrap-anywhere mt-1 text-muted text-sm">{description}</p>}
        </div>
        {children}
      </Card>
      {footer && <p className="text-center text-muted text-sm">{footer}</p>}
    </BrandFrame>
  );
}
