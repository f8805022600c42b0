import { Injectable } from '@nestjs/common';
import type { AuditEvent } from '../../platform/audit/audit-event.js';
import { AuditRepository } from '../../platform/audit/audit.repository.js';
import { ActivitySearch } from '../../platform/audit/log-search.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize } from '../../platform/policy/can.js';
import { scopeOf } from '../../platform/policy/scope.js';
import { DAY, iso, MINUTE } from '../../platform/time.js';

export interface DayOfActivity {
  date: string;
  signUps: number;
  logins: number;
  failures: number;
}

/** The audit log, counted by day. */
@Injectable()
export class ReadActivity {
  constructor(private readonly entries: AuditRepository) {}

  /** Oldest first, with the days on which nothing happened. */
  async byDay(
    caller: Caller,
    { tenant, app, days = 30, utcOffset = 0 }: ActivitySearch,
  ): Promise<DayOfActivity[]> {
    authorize(caller, 'log.list');
    const ahead = utcOffset * MINUTE;
    const firstDate = (Math.floor((Date.now() + ahead) / DAY) - days + 1) * DAY;
    const counts = await this.entries.countByDay(
      scopeOf(caller, 'read-log'),
      { tenant, app, since: iso(firstDate - ahead) },
      ['user-signed-up', 'login-success', 'login-failed'],
    );
    return Array.from({ length: days }, (_, day) => {
      const countOf = (event: AuditEvent): number =>
        counts.find((one) => one.start === day * DAY && one.event === event)
          ?.count ?? 0;
      return {
        date: iso(firstDate + day * DAY).slice(0, 10),
        signUps: countOf('user-signed-up'),
        logins: countOf('login-success'),
        failures: countOf('login-failed'),
      };
    });
  }
}
