import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  Between,
  In,
  IsNull,
  LessThan,
  MoreThan,
  MoreThanOrEqual,
  Not,
  Repository,
} from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import { Database } from '../platform/database/database.js';
import { inScope } from '../platform/database/in-scope.js';
import { insertRows } from '../platform/database/insert-rows.js';
import {
  type Page,
  pageOf,
  type PageRequest,
} from '../platform/database/paging.js';
import type { Scope } from '../platform/policy/scope.js';
import { User } from '../user/user.entity.js';
import { RefreshToken } from './refresh-token.entity.js';
import { Session } from './session.entity.js';
import { SessionSearch } from './session.inputs.js';

/** Sessions are reached through their user, or by presenting their key or token. */
@Injectable()
export class SessionRepository {
  constructor(
    @InjectRepository(Session) private readonly sessions: Repository<Session>,
    @InjectRepository(RefreshToken)
    private readonly refreshTokens: Repository<RefreshToken>,
    private readonly database: Database,
  ) {}

  find(id: Id): Promise<Session | null> {
    return this.sessions.findOneBy({ id, expiresAt: MoreThan(Date.now()) });
  }

  findByKey(key: string): Promise<Session | null> {
    return this.sessions.findOneBy({ keyHash: hashKey(key) });
  }

  /** The sessions that were opened from `since` until `until`, both included. */
  findOpened(
    where: Pick<Session, 'userId' | 'carrier'> & { appId?: Id },
    since: number,
    until: number,
  ): Promise<Session[]> {
    return this.sessions.findBy({ ...where, createdAt: Between(since, until) });
  }

  /** A user's live sessions, newest first. */
  page(userId: Id, request: PageRequest): Promise<Page<Session>> {
    const query = this.sessions
      .createQueryBuilder('live')
      .where({ userId, expiresAt: MoreThan(Date.now()) });
    return pageOf(query, request, { descending: true });
  }

  /** Live sessions across users, oldest first. */
  search(scope: Scope, search: SessionSearch): Promise<Page<Session>> {
    const { pool, user, kind, carrier, createdSince, createdBefore } = search;
    const query = this.sessions
      .createQueryBuilder('live')
      .innerJoin(User, 'owner', 'owner.id = live.userId')
      .where({ expiresAt: MoreThan(Date.now()) });
    if (pool) query.andWhere('owner.poolId = :pool', { pool });
    if (kind) query.andWhere('owner.kind = :kind', { kind });
    if (user) query.andWhere({ userId: user });
    if (search.users) query.andWhere({ userId: In(search.users) });
    if (carrier) query.andWhere({ carrier });
    if (createdSince)
      query.andWhere({ createdAt: MoreThanOrEqual(Date.parse(createdSince)) });
    if (createdBefore)
      query.andWhere({ createdAt: LessThan(Date.parse(createdBefore)) });
    return pageOf(
      inScope(this.database.searching(query), scope, {
        tenant: 'owner.tenantId',
        pool: 'owner.poolId',
      }),
      search,
    );
  }

  oldest(): Promise<Session | null> {
    return this.sessions.findOne({
      where: { expiresAt: MoreThan(Date.now()) },
      order: { id: 'ASC' },
    });
  }

  /** Moves a browser's OAuth sessions to its next login. */
  async reparent(from: Id, to: Id): Promise<void> {
    await this.sessions.update({ parentId: from }, { parentId: to });
  }

  insert(...sessions: Session[]): Promise<void> {
    return insertRows(this.sessions, sessions);
  }

  async update(id: Id, change: Partial<Session>): Promise<void> {
    await this.sessions.update({ id }, change);
  }

  async delete(id: Id): Promise<void> {
    await this.sessions.delete({ id });
  }

  async deleteAll(userId: Id, except?: Id): Promise<void> {
    await this.sessions.delete(
      except ? { userId, id: Not(except) } : { userId },
    );
  }

  async deleteOpenedBy(apiKeyId: Id): Promise<void> {
    await this.sessions.delete({ apiKeyId });
  }

  /** With a `clientId`, the sessions of that self-registered client in place of the app's own. */
  async deleteInApp(userId: Id, appId: Id, clientId: string): Promise<void> {
    await this.sessions.delete({
      userId,
      appId,
      clientId: clientId || IsNull(),
    });
  }

  /**
   * Returns a new refresh token for each session, which expires at the session's
   * present `expiresAt`.
   */
  async addRefreshTokens(sessions: Session[]): Promise<Map<Id, string>> {
    const issued = sessions.map((session) => ({ session, token: newKey() }));
    await insertRows(
      this.refreshTokens,
      issued.map(({ session, token }) => ({
        tokenHash: hashKey(token),
        sessionId: session.id,
        spentAt: null,
        expiresAt: session.expiresAt,
      })),
    );
    return new Map(issued.map(({ session, token }) => [session.id, token]));
  }

  findRefreshToken(token: string): Promise<RefreshToken | null> {
    return this.refreshTokens.findOneBy({
      tokenHash: hashKey(token),
      expiresAt: MoreThan(Date.now()),
    });
  }

  /** Of several simultaneous calls, exactly one gets true. */
  async spendRefreshToken(token: string): Promise<boolean> {
    const { affected } = await this.refreshTokens.update(
      { tokenHash: hashKey(token), spentAt: IsNull() },
      { spentAt: Date.now() },
    );
    return affected === 1;
  }
}
