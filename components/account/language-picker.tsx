'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Select } from '@/components/ui/input';
import { localeCookie } from '@/lib/base/texts/locales';

export interface Language {
  locale: string;
  name: string;
}

export function LanguagePicker({
  label,
  locale,
  languages,
}: {
  label: string;
  locale: string;
  languages: Language[];
}): ReactNode {
  const router = useRouter();
  function choose(chosen: string): void {
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS
    document.cookie = localeCookie(chosen);
    const url = new URL(location.href);
    if (url.searchParams.has('locale')) {
      // The parameter would win over the cookie.
      url.searchParams.set('locale', chosen);
      router.replace(url.pathname + url.search, { scroll: false });
    } else router.refresh();
  }
  if (languages.length < 2) return null;
  return (
    <Select
      key={locale}
      aria-label={label}
      scale="small"
      defaultValue={locale}
      onChange={({ target }) => choose(target.value)}
    >
      {languages.map((language) => (
        <option key={language.locale} value={language.locale} lang={language.locale}>
          {language.name}
        </option>
      ))}
    </Select>
  );
}
