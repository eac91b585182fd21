'use client';

import { createContext, type ReactNode, use, useMemo } from 'react';
import english from '@/lib/base/texts/en/app.json' with { type: 'json' };
import { type Bundle, makeTexts, type Texts } from '@/lib/base/texts/texts';

export type AppTexts = Texts<keyof typeof english>;

const Context = createContext<AppTexts>(makeTexts(english));

/** What a form says by itself, as against its author's labels. English outside a `TextsProvider`. */
export const useTexts = (): AppTexts => use(Context);

interface TextsProviderProps {
  locale: string;
  own: Bundle;
  children: ReactNode;
}

export function TextsProvider({ locale, own, children }: TextsProviderProps): ReactNode {
  const texts = useMemo(() => makeTexts(english, locale, own), [locale, own]);
  return <Context value={texts}>{children}</Context>;
}
