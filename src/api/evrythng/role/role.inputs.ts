import {
  Choice,
  Ignores,
  Nested,
  Text,
  Whole,
} from '../../../platform/input/fields.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { Description } from '../../../platform/input/metadata-field.js';
import { CustomFields, IdList } from '../fields.js';

const optional = true;

export class RoleScopeFields {
  /** The roles whose holders may share this role. */
  @IdList('Roles')
  roles?: string[];

  /** The projects whose users may share this role. */
  @IdList('Projects')
  projects?: string[];
}

@Ignores('id', 'createdAt', 'updatedAt')
export class RoleFields {
  @Text({ prompt: 'Name', max: 200, optional })
  name?: string;

  @Description()
  description?: string | null;

  /** An operator role has no type. */
  @Choice(['userInApp'], { prompt: 'Type', optional })
  type?: 'userInApp';

  @Whole({ prompt: 'Version', min: 1, max: 2, optional })
  version?: number;

  @CustomFields()
  customFields?: JsonObject | null;

  @Nested(RoleScopeFields, { prompt: 'Scopes', optional })
  scopes?: RoleScopeFields;
}
