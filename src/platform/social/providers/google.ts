import { fromClaims, type Provider, urlSettings } from '../provider.js';

const GMAIL = /@(gmail|googlemail)\.com$/i;

export const google: Provider = {
  title: 'Google',
  urls: urlSettings('GOOGLE', {
    authorize: 'https://accounts.google.com/o/oauth2/v2/auth',
    token: 'https://oauth2.googleapis.com/token',
    profile: 'https://openidconnect.googleapis.com/v1/userinfo',
  }),
  scope: ['openid', 'email', 'profile'],
  takesPkce: true,
  interpret(claims) {
    // A Google account can have any address, and Google vouches only for those of
    // Gmail and Workspace. Only Workspace accounts have `hd`.
    const { email, hd } = claims;
    const isGmail = typeof email === 'string' && GMAIL.test(email);
    const isWorkspace = typeof hd === 'string' && hd !== '';
    const said = fromClaims(claims);
    return isGmail || isWorkspace
      ? { ...said, hostsEmail: true }
      : { ...said, emailVerified: false };
  },
};
