import { type JsonObject, objectIn } from '../../input/json.js';
import { Problem } from '../../errors/problem.js';
import { type Provider, urlSettings } from '../provider.js';

export const x: Provider = {
  title: 'X',
  urls: urlSettings('X', {
    authorize: 'https://x.com/i/oauth2/authorize',
    token: 'https://api.x.com/2/oauth2/token',
    profile: 'https://api.x.com/2/users/me',
  }),
  scope: ['users.read', 'tweet.read', 'users.email'],
  takesPkce: true,
  wantsBasicAuth: true,
  async readProfile(read, url) {
    const answer = await read(
      `${url}?user.fields=confirmed_email,profile_image_url`,
    );
    if (!mayHaveLostAddress(objectIn(answer))) return answer;
    throw new Problem(
      'provider-failed',
      'X gave only a part of the profile. Try again later.',
    );
  },
  interpret({ data }) {
    const user = objectIn(data);
    return {
      subject: user.id,
      email: user.confirmed_email,
      emailVerified: true,
      profile: {
        nickname: user.username,
        name: user.name,
        picture: user.profile_image_url,
      },
    };
  },
};

/**
 * X answers 200 with the fields that it could read, and lists `errors` for the rest.
 * A field that the app may not read is withheld, and would be on every try.
 */
function mayHaveLostAddress({ data, errors }: JsonObject): boolean {
  if (objectIn(data).confirmed_email || !Array.isArray(errors)) return false;
  return errors
    .map(objectIn)
    .some(
      ({ type }) =>
        typeof type !== 'string' || !type.endsWith('/not-authorized-for-field'),
    );
}
