import type { Id } from '../platform/crypto/id.js';
import { PageRequest } from '../platform/database/paging.js';
import { Ignores, Nested, Ref, Text } from '../platform/input/fields.js';
import { SettingsChange } from './tenant-settings.js';

export class NewTenant {
  @Text({ prompt: 'Name', max: 200 })
  name!: string;

  /** The caller's own tenant, if left out. */
  @Ref({ prompt: 'Parent tenant', optional: true })
  parent?: Id;

  @Nested(SettingsChange, {
    prompt: 'Settings',
    optional: true,
    unlisted: true,
  })
  settings?: SettingsChange;
}

@Ignores('id', 'effectiveSettings', 'settingSources', 'createdAt', 'modifiedAt')
export class TenantChange {
  @Text({ prompt: 'Name', max: 200, optional: true })
  name?: string;

  /** Must be the present one: tenants do not move. */
  @Ref({ prompt: 'Parent tenant', nullable: true, unlisted: true })
  parent?: Id | null;

  @Nested(SettingsChange, { prompt: 'Settings', optional: true })
  settings?: SettingsChange;
}

export class TenantSearch extends PageRequest {
  @Ref({ prompt: 'Parent tenant', optional: true })
  parent?: Id;
}
