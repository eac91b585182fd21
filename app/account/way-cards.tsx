import type { ReactNode } from 'react';
import { FlowForm } from '@/components/account/flow-form';
import { AddPasskey } from '@/components/account/passkey-button';
import { WayList } from '@/components/account/way-list';
import { Badge } from '@/components/ui/badge';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { describeDevice } from '@/lib/server/identity/accounts/passkeys';
import { offersAt } from '@/lib/server/identity/federation/offers';
import type { WayIn } from '@/lib/server/identity/users/user-details';
import {
  addPasskeyAction,
  beginAddingPasskeyAction,
  removeSecondFactorAction,
  removeWayAction,
  renewCodesAction,
} from './actions';
import { type AccountView, quiet } from './profile-cards';

function remover(way: WayIn, text: string, name: string): ReactNode {
  return (
    <FlowForm
      action={removeWayAction.bind(null, way)}
      submit={text}
      submitLabel={`${text}: ${name}`}
      variant="secondary"
      size="small"
    />
  );
}

export function SecondFactorCard({ t, details: { user } }: AccountView): ReactNode {
  if (!user.totpSecret) {
    return (
      <Card title={t('totp.title')} description={t('totp.off')}>
        <a href="/account/authenticator" className={`${buttonClass()} self-start`}>
          {t('totp.add')}
        </a>
      </Card>
    );
  }
  return (
    <Card title={t('totp.title')} description={t('totp.on', { count: user.recoveryCodeHashes.length })}>
      <FlowForm action={renewCodesAction} submit={t('totp.renew')} {...quiet} afterwards={null} />
      <FlowForm action={removeSecondFactorAction} submit={t('totp.remove')} {...quiet} />
    </Card>
  );
}

export function PasskeysCard({ t, entrance, details: { passkeys } }: AccountView): ReactNode {
  if (!entrance.policy.passkeys) return null;
  const ways = passkeys.map(({ id, name, createdAt }) => ({
    key: id,
    title: name,
    at: createdAt,
    end: remover({ kind: 'passkey', id }, t('account.remove'), name),
  }));
  return (
    <Card title={t('account.passkeys')} description={t('account.passkeys-note')}>
      <WayList label={t('account.passkeys')} ways={ways} />
      <AddPasskey
        label={t('account.add-passkey')}
        failed={t('problem.passkey')}
        begin={beginAddingPasskeyAction}
        finish={addPasskeyAction}
      />
    </Card>
  );
}

export async function LinksCard({ t, entrance, details: { links } }: AccountView): Promise<ReactNode> {
  const offers = (await offersAt(entrance)).filter(({ id }) =>
    links.every(({ providerId }) => providerId !== id),
  );
  if (links.length + offers.length === 0) return null;
  const ways = links.map(({ providerId: id, subject, providerName, displayName }) => ({
    key: id + subject,
    title: providerName,
    detail: displayName,
    end: remover({ kind: 'link', id, subject }, t('account.unlink'), providerName),
  }));
  return (
    <Card title={t('account.links')} description={t('account.links-note')}>
      <WayList label={t('account.links')} ways={ways} />
      <div className="flex flex-wrap gap-2 empty:hidden">
        {offers.map(({ id, name, path }) => (
          <a key={id} href={`${path}&link=yes`} className={buttonClass()}>
            {t('account.link', { provider: name })}
          </a>
        ))}
      </div>
    </Card>
  );
}

export function SessionsCard({ t, member, details: { sessions } }: AccountView): ReactNode {
  const ways = sessions.map(({ id, userAgent, address, createdAt }) => {
    const title = describeDevice(userAgent);
    const end =
      id === member.sessionId ? (
        <Badge key={id} tone="success">
          {t('account.this-session')}
        </Badge>
      ) : (
        remover({ kind: 'session', id }, t('account.end'), title)
      );
    return { key: id, title, detail: address, at: createdAt, end };
  });
  return (
    <Card title={t('account.sessions')}>
      <WayList label={t('account.sessions')} ways={ways} />
    </Card>
  );
}

export function AccessCard({ t, details: { access } }: AccountView): ReactNode {
  if (access.length === 0) return null;
  const ways = access.map(({ id, name }) => ({
    key: id,
    title: name,
    end: remover({ kind: 'application', id }, t('account.remove'), name),
  }));
  return (
    <Card title={t('account.applications')} description={t('account.applications-note')}>
      <WayList label={t('account.applications')} ways={ways} />
    </Card>
  );
}
