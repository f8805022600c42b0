import { Injectable } from '@nestjs/common';
import { AppRepository } from '../../app/app.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { OutboundClient } from '../../platform/outbound/outbound-client.js';
import type { Sender } from '../../platform/outbox/sender.js';
import { system } from '../../platform/policy/caller.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { DAY, MINUTE } from '../../platform/time.js';
import { AccessTokens } from '../../session/access-tokens.js';
import type { LogoutNotice } from '../../session/logout-notice.entity.js';
import { TenantTree } from '../../tenant/tenant-tree.js';

const RETRY_PERIOD = DAY;

/** Posts a logout token to an app's `backchannelLogoutUri`. */
@Injectable()
export class LogoutSender implements Sender<LogoutNotice> {
  readonly kind = 'logout';
  readonly longestWait = 10 * MINUTE;
  readonly warnings = {
    failed: 'A logout notice was not delivered',
    dropped: 'A logout notice was dropped, after a day of attempts',
  };

  constructor(
    private readonly apps: AppRepository,
    private readonly tokens: AccessTokens,
    private readonly outbound: OutboundClient,
    private readonly tree: TenantTree,
    private readonly audit: AuditLog,
  ) {}

  /** Each attempt reads the URI anew, so that correcting it rescues the notices that wait. */
  async send({ id, appId, userId, uri: last }: LogoutNotice): Promise<void> {
    const app = await this.apps.find(EVERYWHERE, appId);
    const uri = app ? app.backchannelLogoutUri : last;
    if (!uri) return;
    const claims = { sub: userId, aud: appId, sid: id };
    const token = await this.tokens.signLogoutToken(claims);
    const { ok, status } = await this.outbound.fetch(uri, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams({ logout_token: token }).toString(),
    });
    if (!ok) throw new Error(`The app answered with status ${status}.`);
  }

  /** Even a 400 may pass: libraries answer so when they cannot fetch our keys or reach their store. */
  isFinal(_error: unknown, age: number): boolean {
    return age > RETRY_PERIOD;
  }

  async onDropped(notice: LogoutNotice, reason: string): Promise<void> {
    const { id, tenantId, poolId, appId, userId } = notice;
    const tenant = (await this.tree.labelsOf([tenantId])).get(tenantId);
    // A deleted tenant has no log.
    if (!tenant) return;
    await this.audit.record(
      system,
      'logout-notice-dropped',
      { path: tenant.path, poolId, appId, userId },
      { session: id, reason },
    );
  }
}
