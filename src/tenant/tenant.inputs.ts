import type { Id } from '../platform/crypto/id.js';
import { ListSearch } from '../platform/database/paging.js';
import { NamePart, Patterns } from '../platform/database/text-match.js';
import {
  Choice,
  Flag,
  Ignores,
  List,
  Nested,
  Ref,
  Text,
} from '../platform/input/fields.js';
import type { JsonObject } from '../platform/input/json.js';
import { Description, Metadata } from '../platform/input/metadata-field.js';
import { Time } from '../platform/input/time-field.js';
import { Providers, ProvidersChange } from './provider-credentials.js';
import { type SettingsChange, SettingsInput } from './tenant-settings.js';

class TenantFields {
  @Description()
  description?: string | null;

  @Metadata()
  metadata?: JsonObject;

  @Providers()
  providers?: ProvidersChange;

  @Time({ prompt: 'Expires at', nullable: true, unlisted: true })
  expiresAt?: string | null;
}

export class NewTenant extends TenantFields {
  @Text({ prompt: 'Name', max: 200 })
  name!: string;

  /** The caller's own tenant, if left out. */
  @Ref({ prompt: 'Parent tenant', optional: true })
  parent?: Id;

  @Nested(SettingsInput, {
    prompt: 'Settings',
    optional: true,
    unlisted: true,
  })
  settings?: SettingsChange;
}

@Ignores(
  'id',
  'effectiveSettings',
  'settingSources',
  'slug',
  'createdAt',
  'modifiedAt',
  'createdBy',
  'modifiedBy',
)
export class TenantChange extends TenantFields {
  @Text({ prompt: 'Name', max: 200, optional: true })
  name?: string;

  /** If sent, it must be the present parent, since tenants do not move. */
  @Ref({ prompt: 'Parent tenant', nullable: true, unlisted: true })
  parent?: Id | null;

  @Nested(SettingsInput, { prompt: 'Settings', optional: true })
  settings?: SettingsChange;
}

const tenantOrders = ['createdAt', 'modifiedAt', 'name'] as const;

const rare = { optional: true, unlisted: true };

export class TenantSearch extends ListSearch {
  @NamePart()
  q?: string;
  @Ref({ prompt: 'Parent tenant', optional: true })
  parent?: Id;

  @Ref({ prompt: 'Anywhere below this tenant', ...rare })
  below?: Id;

  @Flag({ prompt: 'The root, or else all others', ...rare })
  root?: boolean;

  @Patterns('Name')
  name?: string[];

  @Text({ prompt: 'Slug', max: 100, ...rare })
  slug?: string;

  /** A tenant must match every entry. */
  @List({
    prompt: 'Metadata, such as billing.plan=gold',
    maxItems: 10,
    max: 1000,
    ...rare,
  })
  metadata?: string[];

  @Choice(tenantOrders, { prompt: 'Sort by', ...rare })
  sort?: (typeof tenantOrders)[number];
}
