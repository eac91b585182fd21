import type { ReactNode } from 'react';
import { savePolicyAction } from '@/app/console/identity/actions';
import { forPage } from '@/app/console/page-guards';
import { ChoiceSetting, Pair, SwitchSetting, TextSetting } from '@/components/console/settings/setting';
import { SettingsForm } from '@/components/console/settings/settings-form';
import { Card } from '@/components/ui/card';
import { breachLabels, secondFactorLabels } from '@/lib/base/identity/policy';
import { listActionKinds } from '@/lib/server/identity/actions/action-kinds';
import { listActionReasons } from '@/lib/server/identity/actions/action-reasons';
import { readPolicy } from '@/lib/server/identity/settings/policy';
import { ActionKinds } from './action-kinds';
import { ActionReasons } from './action-reasons';

export default async function RulesPage(): Promise<ReactNode> {
  const policy = await forPage(readPolicy);
  return (
    <div className="flex max-w-3xl flex-col gap-8">
      <SettingsForm save={savePolicyAction} submit="Save rules">
        <Card title="Passwords">
          <Pair>
            <TextSetting
              name="minimumLength"
              type="number"
              label="Fewest characters"
              value={policy.minimumLength}
            />
            <TextSetting
              name="passwordDays"
              type="number"
              label="Days until one must be changed"
              help="0 for never."
              value={policy.passwordDays}
            />
            <TextSetting
              name="lockOutAttempts"
              type="number"
              label="Wrong passwords before a lock"
              help="A low number lets a stranger keep someone out."
              value={policy.lockOutAttempts}
            />
            <TextSetting
              name="lockOutMinutes"
              type="number"
              label="Minutes that the lock lasts"
              value={policy.lockOutMinutes}
            />
          </Pair>
          <ChoiceSetting
            name="breached"
            label="Passwords that are known from breaches"
            options={breachLabels}
            value={policy.breached}
          />
        </Card>
        <Card title="Signing in">
          <ChoiceSetting
            name="secondFactor"
            label="Authenticator app"
            help="A passkey counts as a second factor too."
            options={secondFactorLabels}
            value={policy.secondFactor}
          />
          <SwitchSetting
            name="requiresVerifiedEmail"
            label="Require a confirmed email address"
            help="This holds for admins too, so check first that mail arrives."
            value={policy.requiresVerifiedEmail}
          />
          <SwitchSetting
            name="magicLinks"
            label="Allow signing in by a mailed link"
            value={policy.magicLinks}
          />
          <SwitchSetting name="passkeys" label="Allow passkeys" value={policy.passkeys} />
        </Card>
      </SettingsForm>
      <ActionKinds kinds={await forPage(listActionKinds)} />
      <ActionReasons reasons={await forPage(listActionReasons)} />
    </div>
  );
}
