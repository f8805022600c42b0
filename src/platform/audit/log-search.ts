import type { Id } from '../crypto/id.js';
import { PageStart } from '../database/paging.js';
import { Choice, Ref, Whole } from '../input/fields.js';
import { Time } from '../input/time-field.js';
import { type AuditEvent, auditEvents } from './audit-event.js';

const LONGEST_LOG_PAGE = 1000;

/** A search within one user's entries. */
export class EventSearch extends PageStart {
  @Choice(auditEvents, { prompt: 'Event', optional: true })
  event?: AuditEvent;

  @Time({ prompt: 'At or after', optional: true })
  since?: string;

  @Time({ prompt: 'Before', optional: true })
  before?: string;

  @Whole({ prompt: 'Page size', min: 1, max: LONGEST_LOG_PAGE, optional: true })
  limit?: number;
}

export class LogSearch extends EventSearch {
  /** That tenant and all below it. */
  @Ref({ prompt: 'Tenant', optional: true })
  tenant?: Id;

  /** What happened to the app or through it, and what its keys did. */
  @Ref({ prompt: 'App', optional: true })
  app?: Id;

  /** Everything that happened to the pool's users, through any app. */
  @Ref({ prompt: 'Pool', optional: true })
  pool?: Id;

  /** What happened to the user, and what a shared key did in the user's name. */
  @Ref({ prompt: 'User', optional: true })
  user?: Id;

  @Ref({ prompt: 'Actor', optional: true })
  actor?: Id;
}

export class ActivitySearch {
  /** That tenant and all below it. */
  @Ref({ prompt: 'Tenant', optional: true })
  tenant?: Id;

  @Ref({ prompt: 'App', optional: true })
  app?: Id;

  @Whole({
    prompt: 'Days, up to today (30 if left out)',
    min: 1,
    max: 90,
    optional: true,
  })
  days?: number;

  @Whole({
    prompt: 'Minutes that your days are ahead of UTC',
    min: -720,
    max: 840,
    optional: true,
  })
  utcOffset?: number;
}
