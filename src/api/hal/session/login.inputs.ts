import { AppReference, AppUnlessStaff } from '../../../app/app-reference.js';
import type { Presented } from '../../../auth/admission.js';
import { AuthenticationCode } from '../../../flows/factors/factor.inputs.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { isForm } from '../../../platform/http/parse-body.js';
import { Flag, Secret, Text } from '../../../platform/input/fields.js';
import { isJsonObject } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { CarrierChoice } from '../../../session/session.inputs.js';

export class PasswordLogin extends CarrierChoice {
  @Text({ prompt: 'E-mail address or user name', max: 254 })
  identifier!: string;

  @Secret({ prompt: 'Password' })
  password!: string;

  @AppUnlessStaff()
  app?: string;

  /** Forms ask for the code in a second step, since most users have no second factor. */
  @AuthenticationCode({ unlisted: true })
  authenticationCode?: string;
}

export class KeyLogin extends CarrierChoice {
  @Secret({ prompt: 'API key' })
  apiKey!: string;
}

export class AnonymousLogin extends CarrierChoice {
  @AppReference()
  app!: string;

  @Flag({ prompt: 'Anonymous' })
  anonymous!: boolean;
}

export class Refresh {
  @Secret({ prompt: 'Refresh token' })
  refreshToken!: string;

  /** If it is sent, it must be of the same session. It may have expired. */
  @Secret({ prompt: 'Access token', optional: true, unlisted: true })
  accessToken?: string;
}

export type LoginInput = PasswordLogin | KeyLogin | AnonymousLogin;

/** Parses one of the three bodies that open a session, which differ in their fields. */
export function loginIn(body: unknown): LoginInput {
  const has = (name: string): boolean => isJsonObject(body) && name in body;
  if (has('apiKey')) return parseInput(KeyLogin, body, isForm(body));
  if (!has('anonymous')) return parseInput(PasswordLogin, body, isForm(body));
  const login = parseInput(AnonymousLogin, body, isForm(body));
  if (login.anonymous) return login;
  throw invalidField('anonymous', 'must be true, or be left out');
}

export function presentedInLogin(login: LoginInput): Presented | null {
  if (login instanceof AnonymousLogin) return null;
  return login instanceof KeyLogin
    ? { strategy: 'api-key', key: login.apiKey }
    : { strategy: 'password', attempt: login };
}
