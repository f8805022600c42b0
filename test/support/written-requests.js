import { newEmail, PASSWORD } from './make.js';

// The requests to the HAL API that `every-request.js` cannot derive from the OpenAPI
// document, in the notation that it explains. A request here replaces the derived ones that
// put another tenant's ids in the same parameters and fields of the same route.

/** The route needs a particular kind of resource, or is worth trying on more than one. */
const particularResources = [
  ['DELETE', '/tenant/{child}'],
  ['DELETE', '/tenant/{tenant}?recursive=true'],
  ['GET', '/pool/{pool}'],
  ['GET', '/pool/{tenant}'],
  ['DELETE', '/app/{app}'],
  ['DELETE', '/app/{app}?recursive=true'],
  ['PUT', '/app/{app}/key/{restrictedKey}', { name: 'Changed' }],
  ['DELETE', '/app/{app}/key/{oldAppKey}'],
  ['GET', '/user/{user}'],
  ['GET', '/user/{staff}'],
  ['DELETE', '/user/{user}'],
  ['DELETE', '/user/{staff}'],
  [
    'POST',
    '/user/{anonymous}/upgrade',
    { email: newEmail(), password: PASSWORD },
  ],
  ['POST', '/user/{user}/access-token'],
  ['POST', '/user/{external}/access-token'],
  ['POST', '/user/{guarded}/auth-factor/offer', { type: 'totp' }],
  [
    'POST',
    '/user/{guarded}/auth-factor',
    { ticket: '{ticket}', authenticationCode: '{code}' },
  ],
  ['GET', '/user/{guarded}/auth-factor/{factor}'],
  ['DELETE', '/user/{guarded}/auth-factor/{factor}'],
  ['POST', '/user/{guarded}/recovery-codes'],
];

/** The document's example would be refused, or would change too little. */
const particularBodies = [
  ['PUT', '/pool/{pool}', { passwordPolicy: { minLength: 6 } }],
  ['POST', '/app/{app}/import', { email: newEmail() }],
  ['PUT', '/user/{user}', { nickname: 'Changed', active: false }],
  ['PUT', '/user/{user}/password', { newPassword: 'a borrowed oilskin' }],
  ['POST', '/user/{user}/provider', { facebookToken: '{facebookToken}' }],
  ['PUT', '/credential/{apiKey}', { enabled: false }],
  ['PUT', '/user/{user}/privileges', { '*': ['sail'] }],
  ['POST', '/user/{user}/share', { role: '{role}', actor: '{external}' }],
  [
    'PATCH',
    '/user/{user}/edit/privileges',
    { action: 'add', privilege: 'sail', resource: '*' },
  ],
  [
    'PATCH',
    '/group/{group}',
    { operation: 'add-member', memberHref: '{ownUser}' },
  ],
  ['POST', '/check', { user: '{user}', privilege: 'moor' }],
];

/** Attempts to gain access, which outsiders within the tenant try too. */
const accessGains = [
  ['PUT', '/user/{ownUser}/privileges', { '/tenant/{tenant}': ['admin'] }],
  ['PUT', '/user/{ownUser}/role', { roles: ['{role}'] }],
  ['PUT', '/app/{ownApp}', { defaultRole: '{role}' }],
  [
    'PATCH',
    '/group/{ownGroup}',
    { operation: 'add-member', memberHref: '{borrower}' },
  ],
  ['PUT', '/group/{ownGroup}', { roles: ['{role}'] }],
];

export const onResources = [
  ...particularResources,
  ...particularBodies,
  ...accessGains,
];

const grant = { '/tenant/{tenant}': ['read-users'] };

export const inFields = [
  ['PUT', '/tenant/{ownChild}', { parent: '{tenant}' }],
  ['GET', '/app?defaultRole={defaultRole}'],
  [
    'POST',
    '/role',
    { name: 'Added', tenant: '{ownTenant}', privileges: grant },
  ],
  ['PUT', '/role/{ownRole}', { privileges: grant }],
  [
    'POST',
    '/user/{ownUser}/provider',
    { app: '{app}', facebookToken: '{facebookToken}' },
  ],
  ['POST', '/group', { name: 'Added', app: '{ownApp}', roles: ['{role}'] }],
  ['POST', '/group', { name: 'Added', app: '{ownApp}', privileges: grant }],
  ['PUT', '/group/{ownGroup}', { privileges: grant }],
  [
    'PATCH',
    '/group/{ownGroup}',
    { operation: 'add-member', memberHref: 'mailto:{email}' },
  ],
  ['POST', '/user/{ownUser}/edit/privileges', { policyBody: grant }],
  [
    'PATCH',
    '/user/{ownUser}/edit/privileges',
    { action: 'add', privilege: 'read-users', resource: '/tenant/{tenant}' },
  ],
  ['POST', '/check', { token: '{token}', privilege: 'moor' }],
  [
    'POST',
    '/session',
    { app: '{ownApp}', identifier: '{user}', password: PASSWORD },
  ],
  [
    'POST',
    '/session',
    { app: '{ownApp}', identifier: '{email}', password: PASSWORD },
  ],
];

export const open = [
  [
    'POST',
    '/session',
    { app: '{app}', identifier: '{ownEmail}', password: PASSWORD },
  ],
  ['POST', '/sign-up', { app: '{app}', email: '{email}', password: PASSWORD }],
  ['POST', '/activate', { app: '{app}', user: '{user}', code: 'notright' }],
  [
    'POST',
    '/exchange-one-time-token',
    { token: '{ownOneTimeToken}', client_id: '{app}' },
  ],
  ['POST', '/password-reset', { app: '{app}', email: '{ownEmail}' }],
  [
    'POST',
    '/social-login',
    { app: '{app}', facebookToken: '{ownFacebookToken}' },
  ],
  ['GET', '/social-login/facebook?app={app}&redirect_uri=https://else.test/'],
  ['GET', '/social-login/facebook/callback?state=none&code=none'],
];

/** Those that end the caller's login come last. */
export const withoutIds = [
  ['GET', '/assets/style.css'],
  ['GET', '/console/log'],
  ['GET', '/console/assets/none.js'],
  ['DELETE', '/app/current'],
  ['DELETE', '/session/current'],
];
