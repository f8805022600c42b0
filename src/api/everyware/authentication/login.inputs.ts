import { Login } from '../../../auth/admission.js';
import { isForm } from '../../../platform/http/parse-body.js';
import {
  Declared,
  Ignores,
  Secret,
  Text,
} from '../../../platform/input/fields.js';
import { parseInput } from '../../../platform/input/parse-input.js';

@Ignores('type', 'trustKey', 'trustMe')
export class UserLogin {
  @Text({ prompt: 'User name', max: 254 })
  username!: string;

  @Secret({ prompt: 'Password' })
  password!: string;

  /** Clients that have no code may send a blank one, or null. */
  @Declared(
    {
      prompt: 'Code',
      control: 'text',
      schema: { type: 'string' },
      nullable: true,
    },
    (code) =>
      typeof code === 'string' && code.length <= 40
        ? null
        : 'must be a string of at most 40 characters',
  )
  authenticationCode?: string | null;
}

@Ignores('type')
class ApiKeyLogin {
  @Secret({ prompt: 'API key' })
  apiKey!: string;
}

@Ignores('type')
export class TokenRefresh {
  @Secret({ prompt: 'Access token' })
  tokenId!: string;

  @Secret({ prompt: 'Refresh token' })
  refreshToken!: string;
}

/** A route that takes a user name and a password. Its `@LoginBody()` is a `UserLogin`. */
export const PasswordLogin = (): MethodDecorator =>
  Login(
    (body) => parseInput(UserLogin, body, isForm(body)),
    ({ username, password }) => ({
      strategy: 'password',
      attempt: { identifier: username, password },
    }),
  );

export const KeyLogin = (): MethodDecorator =>
  Login(
    (body) => parseInput(ApiKeyLogin, body, isForm(body)),
    ({ apiKey }) => ({ strategy: 'api-key', key: apiKey }),
  );
