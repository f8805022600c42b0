import { checkEmail, tidyIdentifier } from '../../../identity/identifier.js';
import {
  type Basics,
  FreeObject,
  Secret,
  Text,
} from '../../../platform/input/fields.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { Slug } from '../app/app.inputs.js';
import { Paging } from '../request/paging.js';

const LowerCaseEmail = (basics?: Partial<Basics>): PropertyDecorator =>
  Text({
    prompt: 'E-mail address',
    max: 254,
    check: checkEmail,
    normalise: (text) => tidyIdentifier(text).toLowerCase(),
    ...basics,
  });

export class UserFields {
  @Secret({ prompt: 'The password again', nullable: true })
  password_confirmation?: string | null;

  @FreeObject({ prompt: 'Attributes', maxBytes: 65_000, nullable: true })
  uattr?: JsonObject | null;
}

export class NewUserFields extends UserFields {
  @LowerCaseEmail()
  email!: string;

  @Secret({ prompt: 'Password' })
  password!: string;
}

export class UserChangeFields extends UserFields {
  @LowerCaseEmail({ nullable: true })
  email?: string | null;

  @Secret({ prompt: 'Password', nullable: true })
  password?: string | null;

  /** For users who change their own address or password. */
  @Secret({ prompt: 'Current password', optional: true })
  current_password?: string;
}

export class AppChoice {
  @Slug('App')
  app_id?: string;
}

export class UserPaging extends Paging implements AppChoice {
  @Slug('App')
  app_id?: string;
}

export class UserQuery extends UserPaging {
  /** Null if it is sent blank. */
  @Text({ prompt: 'E-mail address', max: 254, nullable: true })
  'query[email]'?: string | null;
}
