import type { ReactNode } from 'react';
import { type Way, WayList } from '@/components/account/way-list';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { Card } from '@/components/ui/card';
import { countOf } from '@/lib/base/count-of';
import { signInMethods } from '@/lib/base/identity/user';
import type { Outcome } from '@/lib/base/outcome';
import type { Named } from '@/lib/base/people';
import { describeDevice } from '@/lib/server/identity/accounts/passkeys';
import { isImportedHash } from '@/lib/server/identity/migration/imported-hash';
import type { UserDetails } from '@/lib/server/identity/users/user-details';
import { removeWayAction, resetSecondFactorAction } from './actions';

function remover(what: string, action: () => Promise<Outcome>): ReactNode {
  return (
    <ConfirmDialog
      label="Remove"
      title={`Remove this ${what}?`}
      description="It stops working at once."
      confirmLabel={`Remove ${what}`}
      action={action}
    />
  );
}

function describePassword({ passwordHash, passwordIsElsewhere }: UserDetails['user']): string {
  if (passwordHash) return isImportedHash(passwordHash) ? 'Imported, and not used here yet' : 'Set';
  return passwordIsElsewhere ? 'None here. A connector may check it.' : 'None';
}

export function WaysCard({
  details: { user, passkeys, links, sessions, access },
}: {
  details: UserDetails;
}): ReactNode {
  const authenticator = {
    key: 'totp',
    title: 'Authenticator app',
    detail: `${countOf(user.recoveryCodeHashes.length, 'recovery code')} left`,
    end: remover('authenticator app', resetSecondFactorAction.bind(null, user.id)),
  };
  const ways: Way[] = [
    { key: 'password', title: 'Password', detail: describePassword(user), end: null },
    ...(user.totpSecret ? [authenticator] : []),
    ...passkeys.map(({ id, name, createdAt }) => ({
      key: id,
      title: 'Passkey',
      detail: name,
      at: createdAt,
      end: remover('passkey', removeWayAction.bind(null, user.id, { kind: 'passkey', id })),
    })),
    ...links.map(({ providerId: id, subject, providerName, displayName }) => ({
      key: id + subject,
      title: `Linked to ${providerName}`,
      detail: displayName,
      end: remover('link', removeWayAction.bind(null, user.id, { kind: 'link', id, subject })),
    })),
    ...sessions.map(({ id, userAgent, address, createdAt }) => ({
      key: id,
      title: 'Session',
      detail: `${describeDevice(userAgent)} · ${address}`,
      at: createdAt,
      end: remover('session', removeWayAction.bind(null, user.id, { kind: 'session', id })),
    })),
    ...access.map(({ id, name }) => ({
      key: id,
      title: 'Tokens and consent',
      detail: name,
      end: remover('access', removeWayAction.bind(null, user.id, { kind: 'application', id })),
    })),
  ];
  return (
    <Card title="Ways in">
      <WayList label="Ways in" ways={ways} />
    </Card>
  );
}

export function LoginsCard({
  details: { logins },
  applications,
}: {
  details: UserDetails;
  applications: Named[];
}): ReactNode {
  const ways = logins.slice(0, 10).map(({ id, method, applicationId, address, createdAt }) => ({
    key: id,
    title: [signInMethods[method], applications.find((application) => application.id === applicationId)?.name]
      .filter(Boolean)
      .join(', to '),
    detail: address,
    at: createdAt,
    end: null,
  }));
  return (
    <Card title="Latest sign-ins">
      <WayList label="Latest sign-ins" ways={ways} empty="They have not signed in yet." />
    </Card>
  );
}
