import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { AppRepository } from '../../app/app.repository.js';
import { BackgroundJob } from '../../platform/background-job.js';
import { Clock } from '../../platform/clock/clock.js';
import { Settings } from '../../platform/config/settings.js';
import { Database } from '../../platform/database/database.js';
import { Log } from '../../platform/log.js';
import { errorReporter } from '../../platform/outbox/error-reporter.js';
import { Outbox } from '../../platform/outbox/outbox.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { SECOND } from '../../platform/time.js';
import {
  LogoutNoticeRepository,
  NOTICES_AT_ONCE,
} from '../../session/logout-notice.repository.js';
import type { Session } from '../../session/session.entity.js';
import { SessionRepository } from '../../session/session.repository.js';
import { LogoutSender } from './logout-sender.js';

/** OpenID Connect Back-Channel Logout: finds the sessions that have ended, and has their apps told. */
@Injectable()
export class LogoutNotices implements OnModuleDestroy {
  private readonly posting: BackgroundJob;
  private readonly sweeping: BackgroundJob;
  private lastSwept = '';

  constructor(
    private readonly notices: LogoutNoticeRepository,
    private readonly sessions: SessionRepository,
    private readonly apps: AppRepository,
    private readonly sender: LogoutSender,
    private readonly outbox: Outbox,
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly settings: Settings,
    log: Log,
  ) {
    const report = errorReporter(log, 'The logout notices could not be read');
    this.posting = new BackgroundJob(() => this.postEnded(), report);
    this.sweeping = new BackgroundJob(() => this.sweep(), report);
  }

  start(): void {
    this.outbox.start(this.sender);
    this.posting.start(SECOND);
    this.sweeping.start(this.settings.sweepSeconds * SECOND);
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.posting.stop(), this.sweeping.stop()]);
  }

  /**
   * Call it in the transaction that gives an app a session's first tokens. An app without
   * a URI gets a notice too, since it may set one before the session ends.
   */
  async prepare({
    id,
    userId,
    appId,
    clientId,
    scope,
  }: Session): Promise<void> {
    if (!appId || clientId || !scope?.includes('openid')) return;
    const app = await this.apps.find(EVERYWHERE, appId);
    if (!app) return;
    const { tenantId, poolId, backchannelLogoutUri: uri } = app;
    await this.notices.add({
      id,
      sessionId: id,
      tenantId,
      poolId,
      appId,
      userId,
      uri,
    });
  }

  private async postEnded(): Promise<boolean> {
    const ended = await this.notices.ended();
    if (ended.length === 0) return false;
    await this.database.transaction(async () => {
      const unwanted = ended.filter(({ uri }) => !uri);
      await this.notices.deleteEnded(unwanted.map(({ id }) => id));
      for (const notice of ended) {
        if (notice.uri && (await this.notices.deleteEnded([notice.id])) === 1)
          await this.outbox.post(this.sender, notice.appId, notice);
      }
    });
    return ended.length === NOTICES_AT_ONCE;
  }

  /**
   * Renews the copies of the apps' URIs. Also ends the sessions of expired users and tenants,
   * which would otherwise work again after their apps had been told that they had ended.
   */
  private async sweep(): Promise<boolean> {
    const { now, isTrusted } = await this.clock.read();
    const batch = await this.notices.waitingAfter(this.lastSwept, now);
    const expired = batch.filter(({ hasExpired }) => hasExpired && isTrusted);
    const outdated = batch.filter(({ uri, appUri }) => uri !== appUri);
    if (expired.length + outdated.length > 0) {
      await this.database.transaction(async () => {
        for (const { id } of expired) await this.sessions.delete(id);
        for (const { id, appUri } of outdated)
          await this.notices.setUri(id, appUri);
      });
    }
    this.lastSwept = batch[NOTICES_AT_ONCE - 1]?.id ?? '';
    return this.lastSwept !== '';
  }
}
