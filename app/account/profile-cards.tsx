import type { ReactNode } from 'react';
import { NewPasswordField, ProfileInput } from '@/components/account/account-fields';
import { FlowField, FlowForm } from '@/components/account/flow-form';
import { Card } from '@/components/ui/card';
import type { HostedTexts } from '@/lib/base/texts/bundles';
import { chooseLocale } from '@/lib/base/texts/locales';
import { pathTo } from '@/lib/server/identity/sign-in/entrance';
import type { UserDetails } from '@/lib/server/identity/users/user-details';
import type { AccountPage } from './account-page';
import { changeEmailAction, changePasswordAction, saveProfileAction, verifyEmailAction } from './actions';

export interface AccountView extends AccountPage {
  t: HostedTexts;
  details: UserDetails;
}

export const quiet = { variant: 'secondary', size: 'medium' } as const;

export function ProfileCard({ t, brand: { languages }, details: { user } }: AccountView): ReactNode {
  const { profile } = user;
  const options = languages.map(({ locale, name }): [string, string] => [locale, name]);
  const language = chooseLocale(
    profile.preferredLanguages ?? [],
    options.map(([locale]) => locale),
  );
  return (
    <Card title={t('account.profile')}>
      <FlowForm action={saveProfileAction} submit={t('account.save-profile')} {...quiet}>
        <div className="grid gap-4 sm:grid-cols-2">
          {(['firstName', 'lastName', 'mobilePhone'] as const).map((name) => (
            <ProfileInput key={name} t={t} name={name} value={profile[name]} />
          ))}
          <FlowField
            name="language"
            label={t('account.mail-language')}
            defaultValue={language}
            options={[['', t('account.any-language')], ...options]}
          />
        </div>
      </FlowForm>
    </Card>
  );
}

export function EmailCard({ t, details: { user } }: AccountView): ReactNode {
  const { email, emailVerifiedAt } = user;
  const description = email && t(emailVerifiedAt ? 'account.verified' : 'account.unverified', { email });
  return (
    <Card title={t('label.email')} description={<span className="wrap-anywhere">{description}</span>}>
      {email && !emailVerifiedAt && (
        <FlowForm action={verifyEmailAction} submit={t('account.verify')} {...quiet} afterwards={null} />
      )}
      <FlowForm action={changeEmailAction} submit={t('account.change-email')} {...quiet}>
        <FlowField name="email" label={t('account.new-email')} type="email" required autoComplete="email" />
      </FlowForm>
    </Card>
  );
}

export function PasswordCard({ t, entrance, details: { user } }: AccountView): ReactNode {
  if (!user.passwordHash) {
    return (
      <Card title={t('label.password')} description={t('account.no-password')}>
        {user.email && (
          <a
            href={pathTo('/login/forgot', { ...entrance.whither, next: '/account', login_hint: user.email })}
            className="link self-start text-sm"
          >
            {t('link.choose-password')}
          </a>
        )}
      </Card>
    );
  }
  return (
    <Card title={t('label.password')} description={t('account.password-note')}>
      <FlowForm
        action={changePasswordAction}
        submit={t('account.change-password')}
        {...quiet}
        afterwards={null}
      >
        <div className="grid items-start gap-4 sm:grid-cols-2">
          <FlowField
            name="current"
            label={t('label.current-password')}
            type="password"
            required
            autoComplete="current-password"
          />
          <NewPasswordField
            t={t}
            label={t('label.new-password')}
            minimumLength={entrance.policy.minimumLength}
          />
        </div>
      </FlowForm>
    </Card>
  );
}
