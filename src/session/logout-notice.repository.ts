import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { expiredAbove } from '../tenant/tenant.repository.js';
import { LogoutNotice } from './logout-notice.entity.js';

export const NOTICES_AT_ONCE = 200;

/** The notice of a session that still has its row. */
export interface WaitingNotice extends Pick<LogoutNotice, 'id' | 'uri'> {
  appUri: string | null;
  /** 1 if the app has a URI, and the user or their tenant has expired. */
  hasExpired: 0 | 1;
}

@Injectable()
export class LogoutNoticeRepository {
  constructor(
    @InjectRepository(LogoutNotice)
    private readonly notices: Repository<LogoutNotice>,
  ) {}

  /** Does nothing if the session has a notice already. */
  async add(notice: LogoutNotice): Promise<void> {
    await this.notices
      .createQueryBuilder()
      .insert()
      .values(notice)
      .orIgnore()
      .updateEntity(false)
      .execute();
  }

  /** A batch of the notices whose sessions have ended, each with the latest URI of its app. */
  ended(): Promise<LogoutNotice[]> {
    return this.notices.query(
      `SELECT n.id, n.sessionId, n.tenantId, n.poolId, n.appId, n.userId,
         CASE WHEN app.id IS NULL THEN n.uri ELSE app.backchannelLogoutUri END AS uri
       FROM logout_notice n LEFT JOIN app ON app.id = n.appId
       WHERE n.sessionId IS NULL LIMIT ${NOTICES_AT_ONCE}`,
    );
  }

  /** A batch of the others, in the order of their ids. */
  waitingAfter(id: Id, now: number): Promise<WaitingNotice[]> {
    return this.notices.query(
      `SELECT n.id, n.uri, app.backchannelLogoutUri AS appUri,
         CASE WHEN app.backchannelLogoutUri IS NOT NULL AND (
           EXISTS (SELECT 1 FROM \`user\` u WHERE u.id = n.userId AND u.expiresAt <= ?)
           OR EXISTS (${expiredAbove('n.tenantId')})
         ) THEN 1 ELSE 0 END AS hasExpired
       FROM logout_notice n LEFT JOIN app ON app.id = n.appId
       WHERE n.sessionId > ? ORDER BY n.sessionId LIMIT ${NOTICES_AT_ONCE}`,
      [now, now, id],
    );
  }

  async setUri(id: Id, uri: string | null): Promise<void> {
    await this.notices.update({ id }, { uri });
  }

  /** Returns how many of them this call has deleted, since another node may have been first. */
  async deleteEnded(ids: Id[]): Promise<number> {
    if (ids.length === 0) return 0;
    const ended = { id: In(ids), sessionId: IsNull() };
    return (await this.notices.delete(ended)).affected ?? 0;
  }
}
