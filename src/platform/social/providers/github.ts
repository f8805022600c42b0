import { type JsonObject, objectIn } from '../../input/json.js';
import { invalidAnswerFrom, ProviderRefusal } from '../provider-call.js';
import { type Provider, type Read, urlSettings } from '../provider.js';

const MAX_PAGES = 10;

export const github: Provider = {
  title: 'GitHub',
  urls: urlSettings('GITHUB', {
    authorize: 'https://github.com/login/oauth/authorize',
    token: 'https://github.com/login/oauth/access_token',
    profile: 'https://api.github.com/user',
  }),
  scope: ['user:email'],
  takesPkce: true,
  // The profile has only the public address, and does not say whether it is verified.
  async readProfile(read, url) {
    const user = objectIn(await read(url));
    return { ...user, emails: await readEmails(read, `${url}/emails`) };
  },
  interpret({ id, login, name, email, emails, avatar_url: picture }) {
    const primary = (Array.isArray(emails) ? emails : [])
      .map(objectIn)
      .find((one) => one.primary === true);
    return {
      subject: id,
      email: primary?.email ?? email,
      emailVerified: primary?.verified,
      profile: { nickname: login, name, picture },
    };
  },
};

/** Reads the paged list as far as the primary address. */
async function readEmails(read: Read, url: string): Promise<JsonObject[]> {
  const emails: JsonObject[] = [];
  for (let page = 1; page <= MAX_PAGES; page++) {
    const listed = await read(`${url}?per_page=100&page=${page}`).catch(
      (error: unknown) => {
        if (page === 1 && isWithheld(error)) return [];
        throw error;
      },
    );
    if (!Array.isArray(listed)) break;
    emails.push(...listed.map(objectIn));
    if (listed.length === 0 || emails.some(({ primary }) => primary === true))
      return emails;
  }
  throw invalidAnswerFrom(github.title);
}

/**
 * GitHub answers 404 if the token lacks the scope, and says so if a GitHub App lacks the
 * permission. Any other 403, such as its rate limit, tells nothing about the addresses.
 */
function isWithheld(error: unknown): boolean {
  return (
    error instanceof ProviderRefusal &&
    (error.answered === 404 || error.reason === 'not_permitted')
  );
}
