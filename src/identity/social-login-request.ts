/** What an app asked for when it sent a browser to a social provider. */
export interface SocialLoginRequest {
  /** Where the login ends. The default is the app's callback URL. */
  redirectUri?: string;
  /**
   * A hosted page to end at, instead of the redirect URI or callback URL. Never
   * take it from a request.
   */
  ownUrl?: string;
  /** The app's own `state` parameter, which is returned to it. */
  state?: string;
  codeChallenge?: string;
  intent: 'login' | 'link';
}
