import { type DynamicModule, Module } from '@nestjs/common';
import { AuditEntry } from './audit/audit-entry.entity.js';
import { AuditLog } from './audit/audit-log.js';
import { AuditRepository } from './audit/audit.repository.js';
import { ClockRecord } from './clock/clock-record.entity.js';
import { Clock } from './clock/clock.js';
import { PublicUrl } from './config/public-url.js';
import { Settings } from './config/settings.js';
import { PasswordHasher } from './crypto/password-hasher.js';
import { Sealer } from './crypto/sealer.js';
import { Database } from './database/database.js';
import { Installation } from './database/installation.entity.js';
import { OldRows } from './database/old-rows.js';
import { ProbeRow } from './database/probe-row.entity.js';
import { Readiness } from './database/readiness.js';
import { repositoriesOf } from './database/repositories.js';
import { Log } from './log.js';
import { MailSender } from './mail/mail-sender.js';
import { MailOutbox } from './mail/mail-outbox.js';
import { Metrics } from './metrics/metrics.js';
import { OutboundClient } from './outbound/outbound-client.js';
import { MessageQueue } from './outbox/message-queue.js';
import { Outbox } from './outbox/outbox.js';
import { QueuedMessage } from './outbox/queued-message.entity.js';
import { RateLimiter } from './rate-limiter.js';
import { FacebookTokens } from './social/facebook-tokens.js';

export const platformEntities = [
  Installation,
  ClockRecord,
  ProbeRow,
  AuditEntry,
  QueuedMessage,
];

/** What is opened before Nest starts, so that a failure is one clear line. */
export interface Platform {
  settings: Settings;
  database: Database;
  sealer: Sealer;
}

@Module({})
export class PlatformModule {
  static on({ settings, database, sealer }: Platform): DynamicModule {
    const services = [
      { provide: Settings, useValue: settings },
      { provide: Database, useValue: database },
      { provide: Sealer, useValue: sealer },
      { provide: Log, useFactory: (): Promise<Log> => Log.open(settings) },
      PublicUrl,
      Metrics,
      PasswordHasher,
      RateLimiter,
      AuditLog,
      AuditRepository,
      Clock,
      OldRows,
      Readiness,
      MessageQueue,
      Outbox,
      MailSender,
      MailOutbox,
      OutboundClient,
      FacebookTokens,
    ];
    return {
      module: PlatformModule,
      global: true,
      providers: [...services, ...repositoriesOf(platformEntities)],
      exports: services,
    };
  }
}
