import { Injectable } from '@nestjs/common';
import { App } from '../app/app.entity.js';
import { AuditLog } from '../platform/audit/audit-log.js';
import { type Id, newId } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import { notFound, Problem } from '../platform/errors/problem.js';
import type { JsonObject } from '../platform/input/json.js';
import type { Caller } from '../platform/policy/caller.js';
import { SECOND } from '../platform/time.js';
import type { TenantSettings } from '../tenant/tenant-settings.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { User } from '../user/user.entity.js';
import { UserService, userTarget } from '../user/user.service.js';
import { AccessTokens } from './access-tokens.js';
import { AppPermissionRepository } from './app-permission.repository.js';
import { KnownClients } from './known-clients.js';
import {
  appOf,
  type FurtherClaims,
  newSession,
  nextToken,
  type SessionOptions,
} from './new-session.js';
import type { Session } from './session.entity.js';
import { SessionRepository } from './session.repository.js';

/** A session with its secrets, which are shown this once. */
export interface IssuedSession {
  session: Session;
  tenantId: Id;
  /** The JWT, or the opaque key. */
  accessToken: string;
  expiresAt: number;
  refreshToken?: string;
}

interface NewLogin {
  caller: Caller;
  user: User;
}

interface UserSession {
  user: User;
  session: Session;
}

type IssuedLookup = (user: { id: Id }) => IssuedSession;

/**
 * Issues sessions, in a transaction that has created or locked the user.
 * Every login but the anonymous one comes here through `CompleteLogin`.
 */
@Injectable()
export class SessionService {
  constructor(
    private readonly sessions: SessionRepository,
    private readonly tokens: AccessTokens,
    private readonly permissions: AppPermissionRepository,
    private readonly knownClients: KnownClients,
    private readonly users: UserService,
    private readonly tree: TenantTree,
    private readonly sealer: Sealer,
    private readonly audit: AuditLog,
  ) {}

  async open(
    caller: Caller,
    { id }: User,
    options: SessionOptions,
  ): Promise<IssuedSession> {
    // The user is read again, since this very login may have ended their anonymity.
    const user = await this.users.lock(id);
    if (!user) throw notFound('user');
    const issuedTo = await this.openAll(
      [{ caller, user }],
      user.tenantId,
      options,
    );
    await this.users.markSeen(user.id);
    if (!options.isIndirect)
      await this.knownClients.addAddress(user.id, caller.client.address);
    const appId = appOf(options);
    if (appId) await this.permissions.note(user.id, appId, ['*']);
    return issuedTo(user);
  }

  /** Opens the first sessions of users who have just been created in one app, with `lastSeenAt` set. */
  async openFirst(
    logins: NewLogin[],
    { id, tenantId }: App,
    options: SessionOptions,
  ): Promise<IssuedLookup> {
    const issuedTo = await this.openAll(logins, tenantId, options);
    if (appOf(options))
      await this.permissions.add(
        logins.map(({ user }) => user.id),
        id,
        ['*'],
      );
    return issuedTo;
  }

  /** The stored JWT of a session whose carrier is `lasting`. */
  reveal({ id, sealedToken }: Session): string | undefined {
    return sealedToken ? this.sealer.open(sealedToken, id) : undefined;
  }

  /** Issues a new pair of tokens. The previous JWT stops working. */
  async renew(
    old: Session,
    user: User,
    settings: TenantSettings,
    claims?: FurtherClaims,
  ): Promise<IssuedSession> {
    const change = nextToken(old.endsAt, settings);
    await this.sessions.update(old.id, change);
    await this.users.markSeen(old.userId);
    const renewed = { user, session: { ...old, ...change } };
    return (await this.pairsFor([renewed.session], settings, claims))(renewed);
  }

  private async openAll(
    logins: NewLogin[],
    tenantId: Id,
    options: SessionOptions,
  ): Promise<IssuedLookup> {
    const { method, secondFactor, appId, carrier = 'jwt' } = options;
    if (await this.tree.hasExpired(tenantId)) throw expired();
    const path = await this.tree.pathOf(tenantId);
    const settings = await this.tree.settingsAt(path);
    const opened = logins.map(({ caller, user }) => ({
      user,
      session: newSession(caller, user, options, settings),
    }));
    const sessions = opened.map(({ session }) => session);
    const sole = new Map<Id, string>();
    for (const one of carrier === 'jwt' ? [] : opened)
      sole.set(one.session.id, await this.createSoleToken(one, options.claims));
    await this.sessions.insert(...sessions);
    const details: JsonObject = secondFactor
      ? { method, secondFactor }
      : { method };
    await this.audit.recordAll(
      'login-success',
      logins.map(({ caller, user }) => ({
        caller,
        target: { ...userTarget(user, path), appId },
        details,
      })),
    );
    const pairOf =
      carrier === 'jwt'
        ? await this.pairsFor(sessions, settings, options.claims)
        : null;
    return (user) => {
      const own = opened.find((one) => one.user.id === user.id);
      if (!own) throw new Error('No session was opened for this user.');
      const { session } = own;
      return (
        pairOf?.(own) ?? {
          session,
          tenantId,
          accessToken: sole.get(session.id) ?? '',
          expiresAt: session.endsAt,
        }
      );
    };
  }

  /** Gives a new session its one key or JWT. */
  private async createSoleToken(
    { user, session }: UserSession,
    claims?: FurtherClaims,
  ): Promise<string> {
    if (session.carrier !== 'lasting') {
      const key = newKey();
      session.keyHash = hashKey(key);
      return key;
    }
    session.tokenId = newId();
    const token = (await this.tokens.signerFor('lasting'))(
      session,
      session.endsAt,
      furtherClaims({ user, session }, claims),
    );
    session.sealedToken = this.sealer.seal(token, session.id);
    return token;
  }

  /** Stores the refresh tokens. A JWT is signed when it is asked for, which may be after the commit. */
  private async pairsFor(
    sessions: Session[],
    settings: TenantSettings,
    claims?: FurtherClaims,
  ): Promise<(one: UserSession) => IssuedSession> {
    const sign = await this.tokens.signerFor('jwt');
    const refreshTokens = await this.sessions.addRefreshTokens(sessions);
    return (one) => {
      const { user, session } = one;
      const latest = Math.min(
        Date.now() + settings.accessTokenSeconds * SECOND,
        session.expiresAt,
      );
      // A JWT counts in whole seconds.
      const expiresAt = latest - (latest % SECOND);
      return {
        session,
        tenantId: user.tenantId,
        accessToken: sign(session, expiresAt, furtherClaims(one, claims)),
        expiresAt,
        refreshToken: refreshTokens.get(session.id),
      };
    };
  }
}

export function expired(): Problem {
  return new Problem('user-inactive', 'This account has expired.');
}

function furtherClaims(
  { user, session }: UserSession,
  claims?: FurtherClaims,
): object {
  const asked = claims?.(session, user) ?? {};
  return user.kind === 'anonymous' ? { ...asked, anonymous: true } : asked;
}
