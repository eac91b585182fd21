'use client';

import { type ReactNode, useState } from 'react';
import { ChoiceSetting, More, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { useAction } from '@/components/console/use-action';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { TextArea } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import type { ImportedMetadata, SamlConnection } from '@/lib/base/identity/provider';
import type { Outcome } from '@/lib/base/outcome';

interface SamlFieldsProps {
  connection?: SamlConnection;
  importMetadata: (source: string) => Promise<Outcome<ImportedMetadata>>;
}

export function SamlFields({ connection, importMetadata }: SamlFieldsProps): ReactNode {
  const [source, setSource] = useState('');
  const [imported, setImported] = useState<{ values: ImportedMetadata; count: number }>();
  const { busy, message, run } = useAction();
  const shown = imported?.values ?? connection;
  const adopt = (values: ImportedMetadata): void =>
    setImported({ values, count: (imported?.count ?? 0) + 1 });
  return (
    <>
      <Field label="The provider's metadata" help="Its address, or the XML itself." error={message}>
        {(attributes) => (
          <TextArea
            {...attributes}
            rows={2}
            value={source}
            onChange={(event) => setSource(event.target.value)}
          />
        )}
      </Field>
      <Button className="self-start" busy={busy} onClick={() => run(() => importMetadata(source), adopt)}>
        Fill in from metadata
      </Button>
      {imported && <Notice tone="success">Filled in below. Check it, then save.</Notice>}
      <div key={imported?.count} className="flex flex-col gap-5">
        <Pair>
          <TextSetting name="connection.signOnUrl" label="Sign-on address" value={shown?.signOnUrl} />
          <TextSetting name="connection.issuer" label="The provider's entity id" value={shown?.issuer} />
          <ChoiceSetting
            name="connection.binding"
            label="Binding"
            value={shown?.binding}
            options={{ redirect: 'Redirect', post: 'POST' }}
          />
          <TextSetting
            name="connection.authenticationContext"
            label="Authentication context"
            list="authentication-contexts"
            help="Leave empty to accept any way of signing in."
            value={connection?.authenticationContext}
          />
        </Pair>
        <datalist id="authentication-contexts">
          <option value="urn:oasis:names:tc:SAML:2.0:ac:classes:PasswordProtectedTransport" />
        </datalist>
        <TextSetting
          name="connection.certificates"
          as="many"
          label="Signing certificate"
          rows={4}
          help="While the provider changes its key, paste both."
          value={shown?.certificates.join('')}
        />
        <More title="Certificate chain" open={Boolean(connection?.chain.length)}>
          <TextSetting
            name="connection.chain"
            as="many"
            label="The certificates that issued it"
            rows={4}
            value={connection?.chain.join('')}
          />
        </More>
        <SwitchSetting
          name="connection.signsRequests"
          label="Sign our requests"
          value={shown?.signsRequests}
        />
      </div>
      <SwitchSetting
        name="connection.requiresEncryption"
        label="Accept only encrypted assertions"
        value={connection?.requiresEncryption}
      />
      <SwitchSetting
        name="connection.allowsUnsolicited"
        label="Accept sign-ins that the provider begins"
        help="For a tile on the provider's portal. Such a sign-in cannot be tied to the browser that asked for it."
        value={connection?.allowsUnsolicited}
      />
    </>
  );
}
