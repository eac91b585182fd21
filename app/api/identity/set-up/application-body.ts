import { Refusal } from '@/lib/base/errors';
import type { Application } from '@/lib/base/identity/application';
import { keysOf } from '@/lib/base/identity/fields';
import { profileLabels } from '@/lib/base/identity/user';
import { type Body, type FieldMap, toOurs, toTheirs, valueAt, withValue } from './field-map';

const NAME_IDS = {
  'urn:oasis:names:tc:SAML:2.0:nameid-format:persistent': 'persistent',
  'urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress': 'email',
};

const HINT = 'samlv2Configuration.loginHintConfiguration';
const SINGLE_LOGOUT = 'samlv2Configuration.logout.singleLogout';
const ENCRYPTION = 'samlv2Configuration.assertionEncryptionConfiguration';

export const applicationFields: FieldMap = {
  name: 'name',
  data: 'data',
  'oauthConfiguration.authorizedRedirectURLs': 'oauth.redirectUrls',
  'oauthConfiguration.authorizedOriginURLs': 'oauth.origins',
  'oauthConfiguration.logoutURL': 'oauth.logoutUrl',
  'oauthConfiguration.logoutBehavior': [
    'oauth.logsOutAll',
    { words: { AllApplications: true, RedirectOnly: false } },
  ],
  'oauthConfiguration.clientAuthenticationPolicy': [
    'oauth.allowsPublic',
    { words: { Required: false, NotRequiredWhenUsingPKCE: true, NotRequired: true } },
  ],
  'oauthConfiguration.proofKeyForCodeExchangePolicy': [
    'oauth.requiresPkce',
    { words: { Required: true, NotRequiredWhenUsingClientAuthentication: false, NotRequired: false } },
  ],
  'oauthConfiguration.generateRefreshTokens': 'oauth.issuesRefreshTokens',
  'oauthConfiguration.relationship': [
    'oauth.asksConsent',
    { words: { FirstParty: false, ThirdParty: true }, absent: 'FirstParty' },
  ],
  'oauthConfiguration.requireRegistration': 'requiresRegistration',
  'loginConfiguration.allowTokenRefresh': 'oauth.allowsTokenRefresh',
  'jwtConfiguration.timeToLiveInSeconds': 'oauth.accessTokenSeconds',
  'jwtConfiguration.refreshTokenTimeToLiveInMinutes': 'oauth.refreshTokenMinutes',
  'jwtConfiguration.refreshTokenUsagePolicy': [
    'oauth.rotatesRefreshTokens',
    { words: { OneTimeUse: true, Reusable: false } },
  ],
  'lambdaConfiguration.accessTokenPopulateId': 'oauth.populateLambdaId',
  'lambdaConfiguration.samlv2PopulateId': 'saml.populateLambdaId',
  'registrationConfiguration.enabled': 'selfRegistration.enabled',
  'samlv2Configuration.enabled': 'saml.enabled',
  'samlv2Configuration.issuer': 'saml.issuer',
  'samlv2Configuration.audience': 'saml.audience',
  'samlv2Configuration.authorizedRedirectURLs': 'saml.acsUrls',
  'samlv2Configuration.logoutURL': 'saml.logoutUrl',
  'samlv2Configuration.requireSignedRequests': 'saml.requiresSignedRequests',
  'samlv2Configuration.verificationCertificate': ['saml.verificationCertificate', { isOurs: true }],
  'samlv2Configuration.xmlSignatureLocation': 'saml.signatureLocation',
  'samlv2Configuration.xmlSignatureC14nMethod': 'saml.canonicalization',
  'samlv2Configuration.debug': 'saml.debug',
  'samlv2Configuration.initiatedLogin.enabled': 'saml.allowsInitiated',
  'samlv2Configuration.initiatedLogin.nameIdFormat': ['saml.initiatedNameIdFormat', { words: NAME_IDS }],
  'samlv2Configuration.logout.requireSignedRequests': 'saml.requiresSignedLogout',
  'samlv2Configuration.logout.behavior': [
    'saml.logsOutAll',
    { words: { AllParticipants: true, OnlyOriginator: false } },
  ],
  [`${HINT}.parameterName`]: 'saml.loginHintParameter',
  [`${SINGLE_LOGOUT}.url`]: 'saml.singleLogoutUrl',
  [`${ENCRYPTION}.certificate`]: ['saml.encryptionCertificate', { isOurs: true }],
  [`${ENCRYPTION}.encryptionAlgorithm`]: 'saml.encryptionAlgorithm',
};

/** Groups that have an `enabled` there. Here they are off while one setting is empty. */
const switches = {
  [HINT]: 'saml.loginHintParameter',
  [SINGLE_LOGOUT]: 'saml.singleLogoutUrl',
  [ENCRYPTION]: 'saml.encryptionCertificate',
};

const needs = [
  [SINGLE_LOGOUT, 'url', "Send the service's address for single logout."],
  [ENCRYPTION, 'certificate', "Send the service's certificate as PEM. Key ids are not used."],
] as const;

export function showApplication(application: Application, tenantId: string): Body {
  const { id, name, active, data, roles, settings, createdAt } = application;
  const { oauth, scopes, selfRegistration } = settings;
  const asked = keysOf(profileLabels).map((field) => {
    const need = selfRegistration.profileFields[field] ?? 'off';
    return [field, { enabled: need !== 'off', required: need === 'required' }];
  });
  const body = toTheirs(
    applicationFields,
    { name, data, ...settings },
    {
      ...{ id, tenantId, active, roles },
      state: active ? 'Active' : 'Inactive',
      insertInstant: createdAt.getTime(),
      scopes: scopes.map((scope) => ({ ...scope, applicationId: id })),
      oauthConfiguration: {
        clientId: id,
        authorizedURLValidationPolicy: 'ExactMatch',
        enabledGrants: ['authorization_code', 'refresh_token'],
      },
      jwtConfiguration: { enabled: true },
      loginConfiguration: { generateRefreshTokens: oauth.issuesRefreshTokens },
      registrationConfiguration: { type: 'basic', ...Object.fromEntries(asked) },
    },
  );
  return Object.entries(switches).reduce(
    (shown, [group, ours]) => withValue(shown, `${group}.enabled`, Boolean(valueAt(settings, ours))),
    body,
  );
}

/** FusionAuth has a switch for OAuth and one for the login API. We have one, which is on if either is. */
function refreshChoiceIn(body: Body | undefined): unknown {
  const [oauth, login] = ['oauth', 'login'].map((way) =>
    valueAt(body, `${way}Configuration.generateRefreshTokens`),
  );
  return oauth || (login ?? oauth);
}

function profileFieldsIn(body: Body): Body {
  const needs = keysOf(profileLabels).flatMap((field) => {
    const says = (word: string): boolean =>
      valueAt(body, `registrationConfiguration.${field}.${word}`) === true;
    return says('enabled') ? [[field, says('required') ? 'required' : 'optional']] : [];
  });
  return Object.fromEntries(needs);
}

/** The name, the data and the groups of settings. Roles and scopes have routes of their own. */
export function readApplicationBody(body: Body, stored?: Application, patch?: Body): Body {
  const { oauth, saml, selfRegistration } = stored?.settings ?? {};
  const usesDefaults = valueAt(body, 'jwtConfiguration.enabled') === false;
  let settings = toOurs(applicationFields, usesDefaults ? { ...body, jwtConfiguration: {} } : body, {
    oauth,
    saml,
    selfRegistration,
  });
  settings = withValue(
    settings,
    'oauth.issuesRefreshTokens',
    refreshChoiceIn(patch) ?? refreshChoiceIn(body),
  );
  settings = withValue(settings, 'selfRegistration.profileFields', profileFieldsIn(body));
  for (const [group, ours] of Object.entries(switches))
    if (valueAt(body, `${group}.enabled`) === false) settings = withValue(settings, ours, '');
  if (valueAt(body, `${HINT}.enabled`) && !valueAt(settings, switches[HINT]))
    settings = withValue(settings, switches[HINT], 'login_hint');
  for (const [group, field, message] of needs)
    if (valueAt(body, `${group}.enabled`) && !valueAt(settings, switches[group]))
      throw Refusal.field(`${group}.${field}`, message);
  return { ...settings, name: settings.name ?? '', data: settings.data ?? {} };
}
