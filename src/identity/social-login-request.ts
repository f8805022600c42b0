/** What an app asked for when it sent a browser off. */
export interface SocialLoginRequest {
  /** Left out, it is the app's callback URL. */
  redirectUri?: string;
  /** In place of both: one of our hosted pages. No request's text may become this. */
  ownUrl?: string;
  /** The app's own, to be handed back. */
  state?: string;
  codeChallenge?: string;
  intent: 'login' | 'link';
}
