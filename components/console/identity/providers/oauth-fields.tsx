import type { ReactNode } from 'react';
import { ChoiceSetting, More, Pair, SecretSetting, TextSetting } from '@/components/console/settings/setting';
import { type OAuthConnection, OWN_SECRET } from '@/lib/base/identity/provider';

interface OAuthFieldsProps {
  isOidc: boolean;
  connection?: OAuthConnection;
  hasSecret: boolean;
}

export function OAuthFields({ isOidc, connection, hasSecret }: OAuthFieldsProps): ReactNode {
  const oidc = connection?.protocol === 'oidc' ? connection : undefined;
  const endpoints = (
    <Pair>
      <TextSetting
        name="connection.authorizationUrl"
        label="Authorization endpoint"
        value={connection?.authorizationUrl}
      />
      <TextSetting name="connection.tokenUrl" label="Token endpoint" value={connection?.tokenUrl} />
      <TextSetting name="connection.userinfoUrl" label="Userinfo endpoint" value={connection?.userinfoUrl} />
      {isOidc ? (
        <TextSetting name="connection.jwksUrl" label="Signing keys (JWKS)" value={oidc?.jwksUrl} />
      ) : (
        <TextSetting
          name="connection.identifier"
          label="Identifier attribute"
          placeholder="/id"
          help="Where the profile holds the id that never changes."
          value={connection?.protocol === 'oauth2' ? connection.identifier : ''}
        />
      )}
    </Pair>
  );
  return (
    <>
      {isOidc ? (
        <TextSetting
          name="connection.issuer"
          label="Issuer"
          placeholder="https://login.example.com"
          help="Its endpoints and keys are discovered from this address."
          value={oidc?.issuer}
        />
      ) : (
        endpoints
      )}
      <Pair>
        <TextSetting name="connection.clientId" label="Client id" value={connection?.clientId} />
        <SecretSetting name={`clientSecrets.${OWN_SECRET}`} label="Client secret" isStored={hasSecret} />
        <TextSetting
          name="connection.scope"
          label="Scopes"
          placeholder={isOidc ? 'openid profile email' : ''}
          value={connection?.scope}
        />
        <ChoiceSetting
          name="connection.clientAuthentication"
          label="Send the secret"
          value={connection?.clientAuthentication}
          options={{ client_secret_basic: 'By HTTP Basic', client_secret_post: "In the request's body" }}
        />
      </Pair>
      {isOidc && (
        <More title="Enter the endpoints yourself" open={Boolean(oidc?.authorizationUrl)}>
          {endpoints}
        </More>
      )}
    </>
  );
}
