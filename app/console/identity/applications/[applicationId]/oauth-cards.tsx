import type { ReactNode } from 'react';
import {
  changeApplicationAction,
  newSecretAction,
  revokeTokensAction,
} from '@/app/console/identity/applications/actions';
import { ConfirmDialog } from '@/components/console/confirm-dialog';
import { ScopeSettings } from '@/components/console/identity/scope-settings';
import { ChoiceSetting, More, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { SettingsDialog, SettingsForm } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copyable';
import type { Application } from '@/lib/base/identity/application';
import type { Lambda } from '@/lib/base/identity/lambda';
import { config } from '@/lib/server/platform/config';

export function OAuthCard({
  application: { id, settings },
  lambdas,
}: {
  application: Application;
  lambdas: Lambda[];
}): ReactNode {
  const { oauth } = settings;
  const populators = lambdas
    .filter(({ type }) => type === 'JWTPopulate')
    .map((lambda) => [lambda.id, lambda.name]);
  return (
    <Card
      title="OAuth and OpenID Connect"
      description="For a front end or a service of your own that signs its users in here."
    >
      <Pair>
        <Copyable label="Client id" text={id} />
        <Copyable label="Issuer" text={config().url} />
      </Pair>
      <div className="flex flex-wrap gap-2">
        <SettingsDialog
          label="New client secret"
          size="small"
          title="New client secret"
          description="An earlier one stops working at once."
          submit="Make the secret"
          save={newSecretAction.bind(null, id)}
        />
        <ConfirmDialog
          label="Revoke all tokens"
          title="Revoke all of its tokens?"
          description="All its users have to sign in to it again."
          confirmLabel="Revoke tokens"
          action={revokeTokensAction.bind(null, id)}
        />
      </div>
      <SettingsForm save={changeApplicationAction.bind(null, id)} submit="Save OAuth settings">
        <Pair>
          <TextSetting
            name="oauth.redirectUrls"
            as="lines"
            rows={3}
            label="Redirect addresses"
            help="One on each line. Each must match exactly."
            value={oauth.redirectUrls.join('\n')}
          />
          <TextSetting
            name="oauth.origins"
            as="lines"
            rows={3}
            label="Further origins"
            help="Pages that may call with a user's cookie, besides those."
            value={oauth.origins.join('\n')}
          />
          <TextSetting
            name="oauth.logoutUrl"
            label="Logout address"
            help="It is loaded when the user signs out anywhere."
            value={oauth.logoutUrl}
          />
          <ChoiceSetting
            name="oauth.populateLambdaId"
            label="Lambda for its access tokens"
            options={{ '': 'None', ...Object.fromEntries(populators) }}
            value={oauth.populateLambdaId ?? ''}
          />
        </Pair>
        <SwitchSetting
          name="oauth.allowsPublic"
          label="With PKCE, it needs no secret"
          help="For a browser or a mobile app, which cannot keep one."
          value={oauth.allowsPublic}
        />
        <More title="Tokens, consent and logout">
          <Pair>
            <TextSetting
              name="oauth.accessTokenSeconds"
              type="number"
              label="Seconds that an access token lasts"
              value={oauth.accessTokenSeconds}
            />
            <TextSetting
              name="oauth.refreshTokenMinutes"
              type="number"
              label="Minutes that a sign-in can be refreshed"
              value={oauth.refreshTokenMinutes}
            />
          </Pair>
          <SwitchSetting name="oauth.requiresPkce" label="Always require PKCE" value={oauth.requiresPkce} />
          <SwitchSetting
            name="oauth.issuesRefreshTokens"
            label="Issue refresh tokens"
            value={oauth.issuesRefreshTokens}
          />
          <SwitchSetting
            name="oauth.rotatesRefreshTokens"
            label="A refresh token works once"
            help="A second use then revokes its successors."
            value={oauth.rotatesRefreshTokens}
          />
          <SwitchSetting
            name="oauth.allowsTokenRefresh"
            label="Allow refreshing at /api/jwt/refresh, without the secret"
            value={oauth.allowsTokenRefresh}
          />
          <SwitchSetting
            name="oauth.asksConsent"
            label="Ask users to consent to its custom scopes"
            value={oauth.asksConsent}
          />
          <SwitchSetting
            name="oauth.logsOutAll"
            label="Signing out of it signs out of the other applications"
            value={oauth.logsOutAll}
          />
        </More>
        <More title="Custom scopes" open={settings.scopes.length > 0}>
          <ScopeSettings scopes={settings.scopes} />
        </More>
      </SettingsForm>
    </Card>
  );
}
