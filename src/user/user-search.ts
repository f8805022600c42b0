import type { Id } from '../platform/crypto/id.js';
import { PageRequest } from '../platform/database/paging.js';
import { Ref } from '../platform/input/fields.js';

export class UserSearch extends PageRequest {
  /** That tenant's staff and app users, and not those of tenants below it. */
  @Ref({ prompt: 'Tenant', optional: true })
  tenant?: Id;

  /** Everyone in that app's pool. */
  @Ref({ prompt: 'App', optional: true })
  app?: Id;

  @Ref({ prompt: 'Pool', optional: true })
  pool?: Id;
}
