/** What each stored value is encrypted for. The key is derived from this text, so none of it may ever change. */
export const purposes = {
  signingKey: 'signing key',
  clientSecret: 'client secret',
  totpSecret: 'totp secret',
  identityState: 'identity state',
  providerSecrets: 'identity provider secrets',
  providerToken: 'provider refresh token',
  samlKey: 'saml signing key',
  connectorHeaders: 'password connector headers',
  appSecret: (appId: string, name: string): string => `app secret ${appId} ${name}`,
  connection: (key: { appId: string; connectorId: string }): string =>
    `connection ${key.appId} ${key.connectorId}`,
  message: (deliveryId: string): string => `delivery ${deliveryId}`,
  subscriptionSecret: (subscriptionId: string): string => `subscription ${subscriptionId}`,
  subscriptionHeaders: (subscriptionId: string): string => `headers of subscription ${subscriptionId}`,
  eventTokens: (eventId: string): string => `tokens of event ${eventId}`,
};
