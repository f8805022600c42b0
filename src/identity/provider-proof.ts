import type { InputClass } from '../platform/input/field.js';
import {
  checkStorable,
  type JsonObject,
  objectIn,
} from '../platform/input/json.js';
import { parseInput } from '../platform/input/parse-input.js';
import { invalidAnswerFrom } from '../platform/social/provider-call.js';
import {
  type ProviderAnswer,
  type ProviderTokens,
} from '../platform/social/provider.js';
import {
  type ProviderName,
  providers,
} from '../platform/social/providers/index.js';
import { Profile } from '../user/profile.js';
import { Email } from './identifier.js';

const MAX_TOKEN = 4096;
const MAX_ORIGINAL_BYTES = 20_000;

/** What a social provider says about a user, after it has been checked. */
export interface ProviderProof {
  provider: ProviderName;
  subject: string;
  email: string | null;
  /** The provider confirmed the address at some time. It may have changed hands since. */
  emailVerified: boolean;
  /** The address is this person's today. Only then may it open an existing account. */
  emailProven?: boolean;
  profile: Profile;
  /** The profile as the provider gave it. Empty if that was very large. */
  original: JsonObject;
  tokens: ProviderTokens;
}

/**
 * Checks a provider's answer. Only the subject is required, and any other field
 * that is invalid is left out.
 */
export function proofIn(
  provider: ProviderName,
  { profile, tokens }: ProviderAnswer,
): ProviderProof {
  const original = objectIn(profile);
  const claims = providers[provider].interpret(original);
  const subject = Number.isSafeInteger(claims.subject)
    ? String(claims.subject)
    : claims.subject;
  const isTooLong = [tokens.accessToken, tokens.refreshToken].some(
    (token = '') => Buffer.byteLength(JSON.stringify(token)) > MAX_TOKEN,
  );
  if (
    typeof subject !== 'string' ||
    !/^[!-~]{1,254}$/.test(subject) ||
    isTooLong
  ) {
    throw invalidAnswerFrom(providers[provider].title);
  }
  const email = accepted(Mailbox, 'email', claims.email)?.email ?? null;
  const emailVerified = email !== null && claims.emailVerified === true;
  const fields = Object.entries(claims.profile).flatMap(([name, value]) =>
    Object.entries(accepted(Profile, name, value) ?? {}),
  );
  return {
    provider,
    subject,
    email,
    emailVerified,
    emailProven: emailVerified && claims.hostsEmail === true,
    profile: Object.fromEntries(fields),
    original: isKeepable(original) ? original : {},
    tokens: {
      ...tokens,
      expiresAt: Number.isNaN(new Date(tokens.expiresAt ?? NaN).getTime())
        ? undefined
        : tokens.expiresAt,
    },
  };
}

class Mailbox {
  @Email({ prompt: 'E-mail address' })
  email!: string;
}

function accepted<Input extends object>(
  type: InputClass<Input>,
  name: string,
  value: unknown,
): Input | undefined {
  if (typeof value !== 'string') return undefined;
  try {
    checkStorable(value);
    return parseInput(type, { [name]: value });
  } catch {
    return undefined;
  }
}

function isKeepable(original: JsonObject): boolean {
  try {
    checkStorable(original);
    return Buffer.byteLength(JSON.stringify(original)) <= MAX_ORIGINAL_BYTES;
  } catch {
    return false;
  }
}
