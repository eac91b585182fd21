import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { FlowField, FlowForm } from '@/components/account/flow-form';
import { HostedPage } from '@/components/account/hosted-page';
import { PasskeySignIn } from '@/components/account/passkey-button';
import { ProviderLink } from '@/components/account/provider-link';
import { Notice } from '@/components/ui/notice';
import type { HostedTexts } from '@/lib/base/texts/bundles';
import { offersAt } from '@/lib/server/identity/federation/offers';
import { type Entrance, pathTo } from '@/lib/server/identity/sign-in/entrance';
import { config } from '@/lib/server/platform/config';
import { beginPasskeyAction, passkeyAction, routeAction, signInAction } from './actions';
import { openHostedPage, type QueryProps, titleFor } from './flow';

export async function generateMetadata({ searchParams }: QueryProps): Promise<Metadata> {
  return titleFor(await searchParams, 'sign-in.title');
}

const notices = [
  ['failed', 'danger'],
  ['verified', 'success'],
  ['confirm', 'success'],
  ['link', 'neutral'],
] as const;

function Footer({
  entrance: { workspace, application, whither },
  t,
}: {
  entrance: Entrance;
  t: HostedTexts;
}): ReactNode {
  const [href, text] = workspace
    ? [pathTo('/register', whither), t('sign-in.register')]
    : ['/signup', t('sign-in.sign-up')];
  return (
    (workspace ? application?.settings.selfRegistration.enabled : config().isSignUpOpen) && (
      <>
        {t('sign-in.new')}{' '}
        <a href={href} className="link">
          {text}
        </a>
      </>
    )
  );
}

export default async function SignInPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  const { entrance, brand } = await openHostedPage(query);
  const { t } = brand;
  const { whither, policy, application } = entrance;
  const offers = await offersAt(entrance);
  const [notice, tone] = notices.find(([name]) => name === query.notice) ?? [];
  const hint = typeof query.login_hint === 'string' ? query.login_hint : undefined;
  const asksAddressFirst =
    offers.some(({ domains }) => domains.length > 0) && query.with !== 'password' && notice !== 'link';
  const address = (
    <FlowField
      name="email"
      label={t(whither.workspace ? 'label.login' : 'label.email')}
      required
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      inputMode="email"
      defaultValue={hint}
    />
  );
  const mailPath = (page: string): string => pathTo(page, { ...whither, login_hint: hint });
  return (
    <HostedPage
      brand={brand}
      title={t('sign-in.title')}
      description={application && t('sign-in.to', { application: application.name })}
      footer={<Footer entrance={entrance} t={t} />}
    >
      {notice && <Notice tone={tone}>{t(`notice.${notice}`)}</Notice>}
      {asksAddressFirst ? (
        <FlowForm key="address" action={routeAction.bind(null, whither)} submit={t('button.continue')}>
          {address}
        </FlowForm>
      ) : (
        <FlowForm key="password" action={signInAction.bind(null, whither)} submit={t('sign-in.submit')}>
          {address}
          <FlowField
            name="password"
            label={t('label.password')}
            type="password"
            required
            autoComplete="current-password"
            autoFocus={Boolean(hint)}
          />
        </FlowForm>
      )}
      <div className="flex flex-col gap-2 border-line border-t pt-5 empty:hidden">
        {offers
          .filter(({ domains }) => domains.length === 0)
          .map(({ id, name, text, iconPath, path }) => (
            <ProviderLink key={id} href={path} iconPath={iconPath}>
              {t.optional(`provider.${id}`) ?? (text || t('sign-in.with', { name }))}
            </ProviderLink>
          ))}
        {policy.passkeys && (
          <PasskeySignIn
            label={t('sign-in.passkey')}
            failed={t('problem.passkey')}
            begin={beginPasskeyAction.bind(null, whither)}
            finish={passkeyAction.bind(null, whither)}
          />
        )}
      </div>
      <p className="flex flex-wrap justify-between gap-x-4 gap-y-2 text-sm">
        {asksAddressFirst ? (
          <a href={pathTo('/login', { ...whither, with: 'password' })} className="link">
            {t('sign-in.use-password')}
          </a>
        ) : (
          <a href={mailPath('/login/forgot')} className="link">
            {t('sign-in.forgot')}
          </a>
        )}
        {policy.magicLinks && (
          <a href={mailPath('/login/magic')} className="link">
            {t('sign-in.magic')}
          </a>
        )}
      </p>
    </HostedPage>
  );
}
