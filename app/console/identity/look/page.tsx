import Link from 'next/link';
import type { ReactNode } from 'react';
import {
  addLanguageAction,
  deleteMessagesAction,
  saveLogoAction,
  saveLookAction,
} from '@/app/console/identity/actions';
import { forPage, signedInMember } from '@/app/console/page-guards';
import { WayList } from '@/components/account/way-list';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { LogoPicker } from '@/components/console/identity/logo-picker';
import { ChoiceSetting, ManySetting, More, Pair, TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog, SettingsForm } from '@/components/console/settings/settings-form';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { countOf } from '@/lib/base/count-of';
import { languageName } from '@/lib/base/texts/locales';
import { DEFAULT_ACCENT, fontLabels } from '@/lib/definition/schema/theme';
import { brandOf } from '@/lib/server/identity/settings/brand';
import { readAppearance } from '@/lib/server/identity/settings/look';

export default async function LookPage(): Promise<ReactNode> {
  const { look, locales, bundles } = await forPage(readAppearance);
  const { logoPath } = await brandOf((await signedInMember()).workspace, []);
  const languages = locales.map((id) => ({ id, name: languageName(id) }));
  const ways = languages.map(({ id, name }) => ({
    key: id,
    title: name,
    detail: `${countOf(Object.keys(bundles[id] ?? {}).length, 'text')} of your own`,
    end: (
      <div key={id} className="flex gap-2">
        <Link
          href={`/console/identity/look/${id}`}
          prefetch={false}
          aria-label={`Change texts: ${name}`}
          className={buttonClass({ size: 'small' })}
        >
          Change texts
        </Link>
        {bundles[id] && (
          <ConfirmDialog
            label="Remove yours"
            title={`Remove your texts for ${name}?`}
            description="They cannot be brought back."
            confirmLabel="Remove texts"
            action={deleteMessagesAction.bind(null, id)}
          />
        )}
      </div>
    ),
  }));
  return (
    <div className="flex max-w-3xl flex-col gap-6">
      <Card
        title="Look"
        description="Of the sign-in and account pages, of their mail, and of apps that have no look of their own."
      >
        <LogoPicker path={logoPath} save={saveLogoAction} />
        <SettingsForm save={saveLookAction.bind(null, locales)} submit="Save look">
          <Pair>
            <TextSetting name="color" label="Colour" placeholder={DEFAULT_ACCENT} value={look.color} />
            <ChoiceSetting name="font" label="Font" options={fontLabels} value={look.font} />
            <ManySetting
              name="offered"
              label="Languages on offer"
              items={languages}
              value={locales.filter((locale) => !look.withheld.includes(locale))}
            />
            <ChoiceSetting
              name="defaultLocale"
              label="Default language"
              help="For visitors who want none of those."
              options={Object.fromEntries(languages.map(({ id, name }) => [id, name]))}
              value={look.defaultLocale}
            />
          </Pair>
          <More title="Your own CSS" open={look.css !== ''}>
            <TextSetting
              name="css"
              label="CSS"
              rows={6}
              placeholder=".sw-section { border-radius: 0 }"
              value={look.css}
            />
          </More>
        </SettingsForm>
      </Card>
      <Card
        title="Texts"
        description="German, French and Spanish were translated by a language model. Have a native speaker read them."
      >
        <WayList label="Languages" ways={ways} />
        <div>
          <SettingsDialog
            label="Add a language"
            size="small"
            title="Add a language"
            description="What you do not translate is shown in the closest language that has it."
            submit="Add language"
            save={addLanguageAction}
          >
            <TextSetting name="locale" label="Its tag" placeholder="it, or de-CH" />
          </SettingsDialog>
        </div>
      </Card>
    </div>
  );
}
