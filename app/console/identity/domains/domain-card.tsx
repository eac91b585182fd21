import type { ReactNode } from 'react';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { SettingsForm } from '@/components/console/settings/settings-form';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copyable';
import type { Domain } from '@/lib/server/identity/domains/domains';
import { config } from '@/lib/server/platform/config';
import { removeDomainAction, verifyDomainAction } from './actions';

export function DomainCard({ domain }: { domain: Domain }): ReactNode {
  const { id, host, origin, isVerified, recordName, challenge } = domain;
  return (
    <Card>
      <div className="flex flex-wrap items-center gap-3">
        <h3 className="wrap-anywhere font-semibold tracking-tight">{host}</h3>
        <Badge tone={isVerified ? 'success' : 'neutral'}>{isVerified ? 'Verified' : 'Not verified'}</Badge>
        <div className="ml-auto">
          <ConfirmDialog
            label="Remove"
            title={`Remove ${host}?`}
            description="Sessions, passkeys and links at this address stop working."
            confirmLabel="Remove domain"
            action={removeDomainAction.bind(null, id)}
          />
        </div>
      </div>
      <p className="text-muted text-sm">
        {isVerified ? 'Keep the CNAME record.' : 'Set these two records at your DNS provider, then verify.'}{' '}
        Whoever runs this installation must also add a certificate for the name.
      </p>
      <div className="grid gap-4 sm:grid-cols-2">
        <Copyable label="CNAME record: name" text={host} />
        <Copyable label="CNAME record: value" text={new URL(config().url).hostname} />
        {!isVerified && <Copyable label="TXT record: name" text={recordName} />}
        {!isVerified && <Copyable label="TXT record: value" text={challenge} />}
      </div>
      {isVerified ? (
        <Copyable label="Sign-in page" text={`${origin}/login`} />
      ) : (
        <SettingsForm submit="Verify" save={verifyDomainAction.bind(null, id)} />
      )}
    </Card>
  );
}
