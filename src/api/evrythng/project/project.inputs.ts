import {
  FreeObject,
  Ignores,
  List,
  Nested,
  Text,
  Whole,
} from '../../../platform/input/fields.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { Description } from '../../../platform/input/metadata-field.js';
import { checkWebUrl } from '../../../user/profile-checks.js';
import { CustomFields, Tags } from '../fields.js';
import { Scopes } from '../scopes.js';

const Timestamp = (prompt: string): PropertyDecorator =>
  Whole({ prompt, min: 0, max: Number.MAX_SAFE_INTEGER, nullable: true });

@Ignores('id', 'createdAt', 'updatedAt')
export class ProjectFields {
  @Text({ prompt: 'Name', max: 200, optional: true })
  name?: string;

  @Description()
  description?: string | null;

  @Tags()
  tags?: string[] | null;

  @CustomFields()
  customFields?: JsonObject | null;

  @FreeObject({ prompt: 'Identifiers', maxBytes: 10_000, nullable: true })
  identifiers?: JsonObject | null;

  @Timestamp('Starts at')
  startsAt?: number | null;

  @Timestamp('Ends at')
  endsAt?: number | null;

  @Text({ prompt: 'Image', max: 2000, check: checkWebUrl, nullable: true })
  imageUrl?: string | null;

  @List({ prompt: 'Short domains', maxItems: 20, max: 253, nullable: true })
  shortDomains?: string[] | null;

  @Nested(Scopes, { prompt: 'Scopes', optional: true })
  scopes?: Scopes;
}
