import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { saveMessagesAction } from '@/app/console/identity/actions';
import { forPage } from '@/app/console/page-guards';
import { SectionHeading } from '@/components/console/section-heading';
import { asOneStep } from '@/components/console/settings/read-settings';
import { More, TextSetting } from '@/components/console/settings/setting';
import { SettingsForm } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import { bundleFor } from '@/lib/base/texts/bundles';
import { languageName } from '@/lib/base/texts/locales';
import { readAppearance } from '@/lib/server/identity/settings/look';
import { listOriginalTexts } from '@/lib/server/identity/settings/message-bundles';

const groups: [title: string, keys: RegExp][] = [
  ['Your providers’ buttons and your registration fields', /^(provider|field)\./],
  ['Consent to custom scopes', /\{scope-(message|detail)\}/],
  [
    'Signing in and registering',
    /^(consent|sign-in|label|button|notice|reset|magic|link|register|join|step)\./,
  ],
  ['The account page', /^(account|totp)\./],
  ['Mail', /^mail\./],
  ['Errors', /^problem\./],
  ['Hosted apps', /./],
];

export default async function TextsPage({
  params,
}: {
  params: Promise<{ locale: string }>;
}): Promise<ReactNode> {
  const { locale } = await params;
  const { look, locales, bundles } = await forPage(readAppearance);
  if (!locales.includes(locale)) notFound();
  const own = bundles[locale] ?? {};
  const fallbacks = bundleFor(locale, look.defaultLocale, { ...bundles, [locale]: {} });
  const originals = Map.groupBy(
    Object.entries(await forPage(listOriginalTexts)),
    ([key]) => groups.find(([, keys]) => keys.test(key))?.[0],
  );
  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <SectionHeading
        title={`Texts: ${languageName(locale)}`}
        description="Leave a field empty to keep the text that it shows in grey. A word in {braces} stands for a value."
      />
      <SettingsForm save={saveMessagesAction.bind(null, locale)} submit="Save texts">
        <Card>
          {groups
            .filter(([title]) => originals.has(title))
            .map(([title]) => (
              <More key={title} title={title}>
                {originals.get(title)?.map(([key, original]) => (
                  <TextSetting
                    key={key}
                    name={`messages.${asOneStep(key)}`}
                    label={original}
                    help={key}
                    placeholder={fallbacks[key] ?? original}
                    value={own[key]}
                  />
                ))}
              </More>
            ))}
        </Card>
      </SettingsForm>
    </div>
  );
}
