import type { ReactNode } from 'react';
import { ChoiceSetting, More, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import type { Lambda } from '@/lib/base/identity/lambda';
import type { SamlSettings } from '@/lib/base/identity/saml-application';

const canonicalizations: Record<SamlSettings['canonicalization'], string> = {
  exclusive: 'Exclusive',
  exclusive_with_comments: 'Exclusive, with comments',
  inclusive: 'Inclusive',
  inclusive_with_comments: 'Inclusive, with comments',
};

const ciphers: Record<SamlSettings['encryptionAlgorithm'], string> = {
  AES256GCM: 'AES-256 GCM',
  AES128GCM: 'AES-128 GCM',
  AES256: 'AES-256 CBC',
  AES128: 'AES-128 CBC',
};

export function SamlServiceFields({ saml, lambdas }: { saml: SamlSettings; lambdas: Lambda[] }): ReactNode {
  const field = <Key extends keyof SamlSettings>(key: Key) => ({ name: `saml.${key}`, value: saml[key] });
  const populating = lambdas
    .filter(({ type }) => type === 'SAMLv2Populate')
    .map(({ id, name }) => [id, name]);
  return (
    <>
      <SwitchSetting {...field('enabled')} label="Answer SAML requests" />
      <Pair>
        <TextSetting
          {...field('issuer')}
          label="The service's entity id"
          help="The issuer of its requests."
        />
        <TextSetting {...field('audience')} label="Audience" help="Leave empty for the entity id." />
      </Pair>
      <TextSetting
        name="saml.acsUrls"
        as="lines"
        rows={2}
        label="Assertion consumer addresses"
        help="One a line. A request must name one exactly, or gets the first."
        value={saml.acsUrls.join('\n')}
      />
      <More title="Its requests" open={saml.verificationCertificate !== ''}>
        <TextSetting {...field('verificationCertificate')} rows={4} label="Its signing certificate" />
        <SwitchSetting {...field('requiresSignedRequests')} label="Accept only signed sign-in requests" />
        <SwitchSetting {...field('requiresSignedLogout')} label="Accept only signed logout requests" />
        <TextSetting
          {...field('loginHintParameter')}
          label="Login hint parameter"
          help="Its value fills in the sign-in form. Leave empty to take no hint."
        />
      </More>
      <More title="Our responses" open={saml.encryptionCertificate !== '' || saml.populateLambdaId !== null}>
        <Pair>
          <ChoiceSetting
            {...field('signatureLocation')}
            label="What is signed"
            options={{ Assertion: 'The assertion', Response: 'The whole response' }}
          />
          <ChoiceSetting
            {...field('canonicalization')}
            label="Canonicalisation"
            options={canonicalizations}
          />
          <ChoiceSetting
            name="saml.populateLambdaId"
            label="Response lambda"
            value={saml.populateLambdaId ?? ''}
            options={{ '': 'None', ...Object.fromEntries(populating) }}
          />
          <ChoiceSetting {...field('encryptionAlgorithm')} label="Cipher" options={ciphers} />
        </Pair>
        <TextSetting
          {...field('encryptionCertificate')}
          rows={4}
          label="Its encryption certificate"
          help="With one, assertions are encrypted."
        />
      </More>
      <More title="Sign-ins that begin here" open={saml.allowsInitiated}>
        <SwitchSetting
          {...field('allowsInitiated')}
          label="Allow a sign-in that the service did not ask for"
        />
        <ChoiceSetting
          {...field('initiatedNameIdFormat')}
          label="Name the user by"
          options={{ persistent: 'Their id', email: 'Their email address' }}
        />
      </More>
      <More title="Single logout" open={saml.logoutUrl !== '' || saml.singleLogoutUrl !== ''}>
        <Pair>
          <TextSetting
            {...field('singleLogoutUrl')}
            label="Address for logout requests"
            help="Told when the user signs out elsewhere."
          />
          <TextSetting
            {...field('logoutUrl')}
            label="Address for logout responses"
            help="Leave empty if it is the same."
          />
        </Pair>
        <SwitchSetting {...field('logsOutAll')} label="Its SAML logout reaches the other applications" />
      </More>
      <SwitchSetting {...field('debug')} label="Write SAML messages to the event log" />
    </>
  );
}
