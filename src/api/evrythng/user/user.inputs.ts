import { Email } from '../../../identity/identifier.js';
import {
  Choice,
  Flag,
  Ignores,
  Nested,
  Secret,
  Text,
  Whole,
} from '../../../platform/input/fields.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { CustomFields, Tags } from '../fields.js';
import { Scopes } from '../scopes.js';

const optional = true;

const Line = (prompt: string, max = 200): PropertyDecorator =>
  Text({ prompt, max, nullable: true });

export class Birthday {
  @Whole({ prompt: 'Day', min: 1, max: 31 })
  day!: number;

  @Whole({ prompt: 'Month', min: 1, max: 12 })
  month!: number;

  @Whole({ prompt: 'Year', min: 1900, max: 9999 })
  year!: number;
}

@Ignores('id', 'createdAt', 'updatedAt')
export class PersonFields {
  @Email({ prompt: 'E-mail address', optional })
  email?: string;

  @Secret({ prompt: 'Password', optional })
  password?: string;

  @Secret({ prompt: 'Old password', optional })
  oldPassword?: string;

  @Text({ prompt: 'First name', max: 200, optional })
  firstName?: string;

  @Text({ prompt: 'Last name', max: 200, optional })
  lastName?: string;

  @Nested(Birthday, { prompt: 'Birthday', nullable: true })
  birthday?: Birthday | null;

  @Choice(['male', 'female'], { prompt: 'Gender', nullable: true })
  gender?: string | null;

  @Line('Time zone')
  timezone?: string | null;

  @Line('Language')
  locale?: string | null;

  @Line('Photo', 2000)
  photo?: string | null;

  @CustomFields()
  customFields?: JsonObject | null;

  @Tags()
  tags?: string[] | null;
}

@Ignores('project', 'app', 'access', 'activationCode')
export class UserFields extends PersonFields {
  @Nested(Scopes, { prompt: 'Scopes', optional })
  scopes?: Scopes;
}

export class NewUserFields extends UserFields {
  @Flag({ prompt: 'Anonymous', optional })
  anonymous?: boolean;
}

export class NewUserQuery {
  @Flag({ prompt: 'Anonymous', optional })
  anonymous?: boolean;
}

/**
 * The Java SDK sends the same credentials object to every route, with all the fields that
 * it has filled so far.
 */
@Ignores('evrythngUser', 'evrythngApiKey', 'email', 'password', 'status')
export class Validation {
  @Text({ prompt: 'Activation code', max: 80 })
  activationCode!: string;
}

@Ignores('activationCode', 'evrythngApiKey', 'status', 'socialNetwork')
export class LoginFields {
  @Text({ prompt: 'E-mail address', max: 254, optional })
  email?: string;

  @Text({ prompt: "Or the user's id", max: 24, optional })
  evrythngUser?: string;

  @Secret({ prompt: 'Password' })
  password!: string;
}
