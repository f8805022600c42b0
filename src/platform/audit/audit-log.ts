import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { type Id, newId } from '../crypto/id.js';
import { insertRows } from '../database/insert-rows.js';
import type { JsonObject } from '../input/json.js';
import type { Caller } from '../policy/caller.js';
import { actorOf } from '../policy/caller.js';
import type { Target } from '../policy/conditions.js';
import { tenantAt } from '../policy/tenant-path.js';
import { AuditEntry } from './audit-entry.entity.js';
import type { AuditEvent } from './audit-event.js';

interface AuditedAction {
  caller: Caller;
  target: Target;
  details: JsonObject;
}

@Injectable()
export class AuditLog {
  constructor(
    @InjectRepository(AuditEntry)
    private readonly entries: Repository<AuditEntry>,
  ) {}

  /** Call this inside the transaction of the change. `details` must hold no secret. */
  record(
    caller: Caller,
    event: AuditEvent,
    target: Target,
    details: JsonObject = {},
  ): Promise<void> {
    return this.recordAll(event, [{ caller, target, details }]);
  }

  recordAll(event: AuditEvent, actions: AuditedAction[]): Promise<void> {
    const entries = actions.map(({ caller, target, details }) => ({
      id: newId(),
      event,
      tenantId: tenantAt(target.path),
      poolId: target.poolId ?? null,
      appId: target.appId ?? appUsedBy(caller, target),
      userId: target.userId ?? null,
      actorId: actorOf(caller),
      grantorId: caller.actorId && caller.userId,
      address: caller.client.address,
      userAgent: caller.client.userAgent,
      details,
      createdAt: Date.now(),
    }));
    return insertRows(this.entries, entries);
  }
}

/** The app whose key or login made the request, if the event happened in that app's pool. */
function appUsedBy(caller: Caller, { poolId }: Target): Id | null {
  return poolId && poolId === caller.poolId ? caller.appId : null;
}
