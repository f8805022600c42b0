import { objectIn } from '../../input/json.js';
import { fromClaims, type Provider, urlSettings } from '../provider.js';

export const linkedin: Provider = {
  title: 'LinkedIn',
  urls: urlSettings('LINKEDIN', {
    authorize: 'https://www.linkedin.com/oauth/v2/authorization',
    token: 'https://www.linkedin.com/oauth/v2/accessToken',
    profile: 'https://api.linkedin.com/v2/userinfo',
  }),
  scope: ['openid', 'profile', 'email'],
  // LinkedIn answers a PKCE verifier with invalid_client.
  takesPkce: false,
  expiringPicture: /^https:\/\/[\w-]+\.licdn\.com\/[^?]*\/profile-displayphoto/,
  interpret(claims) {
    const { language, country } = objectIn(claims.locale);
    const locale =
      typeof language === 'string' && typeof country === 'string'
        ? `${language}-${country}`
        : claims.locale;
    return fromClaims({ ...claims, locale: locale ?? null });
  },
};
