import { AppReference } from '../../../app/app-reference.js';
import type { SocialLoginRequest } from '../../../identity/social-login-request.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { Choice, Text } from '../../../platform/input/fields.js';

export class AppChoice {
  @AppReference()
  app!: string;
}

/** The fields are named as in OAuth, since an app's login code may know those names already. */
export class AuthorizationQuery extends AppChoice {
  @Text({ prompt: "One of the app's redirect URIs", max: 1000 })
  redirect_uri!: string;

  @Text({
    prompt: 'Text to get back, which ties the answer to this browser',
    max: 500,
    normalise: (text) => text,
    optional: true,
  })
  state?: string;

  @Text({
    prompt: 'PKCE challenge',
    max: 43,
    check: (text) =>
      /^[\w-]{43}$/.test(text) ? null : 'must be a SHA-256 digest in base64url',
    optional: true,
  })
  code_challenge?: string;

  @Choice(['S256'], { prompt: 'PKCE method', optional: true })
  code_challenge_method?: 'S256';

  @Choice(['login', 'link'], { prompt: 'What the code is for', optional: true })
  intent?: SocialLoginRequest['intent'];
}

export function loginRequestIn({
  redirect_uri,
  state,
  code_challenge,
  intent = 'login',
}: AuthorizationQuery): SocialLoginRequest {
  // Without PKCE, an attacker could slip their own code into the app's page, and so link
  // their provider account to the user who is logged in there.
  if (intent === 'link' && !code_challenge)
    throw invalidField('code_challenge', 'is required for linking');
  return {
    redirectUri: redirect_uri,
    state,
    codeChallenge: code_challenge,
    intent,
  };
}
