import { Injectable } from '@nestjs/common';
import { App } from '../app/app.entity.js';
import { AuditLog } from '../platform/audit/audit-log.js';
import { type Id, newId } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import { Problem } from '../platform/errors/problem.js';
import type { JsonObject } from '../platform/input/json.js';
import type { Caller, Client } from '../platform/policy/caller.js';
import { SECOND } from '../platform/time.js';
import type { TenantSettings } from '../tenant/tenant-settings.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { UserIds } from '../user/user.entity.js';
import { UserService, userTarget } from '../user/user.service.js';
import { AccessTokens } from './access-tokens.js';
import { AppPermissionRepository } from './app-permission.repository.js';
import type { Carrier, Session } from './session.entity.js';
import { SessionRepository } from './session.repository.js';

const NO_CLIENT: Client = { address: null, userAgent: null };

/** A session with its secrets, which are shown this once. */
export interface IssuedSession {
  session: Session;
  tenantId: Id;
  /** The JWT, or the opaque key. */
  accessToken: string;
  expiresAt: number;
  refreshToken?: string;
}

export interface SessionOptions {
  /** How the user proved who they are. */
  method: string;
  secondFactor?: string;
  /** The session comes from a key or token and not from the user in person, so it is not a recent login. */
  isIndirect?: boolean;
  appId: Id | null;
  apiKeyId?: Id;
  /** The session ends no later than this, which is when its API key expires. */
  endsBy?: number | null;
  carrier?: Carrier;
  /** Someone else opened the session, and the user must not see their IP address. */
  isForAnother?: boolean;
  /** Further claims for a lasting JWT. */
  claims?: (session: Session) => object;
}

interface NewLogin {
  caller: Caller;
  user: UserIds;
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
    private readonly users: UserService,
    private readonly tree: TenantTree,
    private readonly sealer: Sealer,
    private readonly audit: AuditLog,
  ) {}

  async open(
    caller: Caller,
    user: UserIds,
    options: SessionOptions,
  ): Promise<IssuedSession> {
    const issuedTo = await this.openAll(
      [{ caller, user }],
      user.tenantId,
      options,
    );
    await this.users.markSeen(user.id);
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
    { tenantId }: UserIds,
    settings: TenantSettings,
  ): Promise<IssuedSession> {
    const change = nextToken(old.endsAt, settings);
    await this.sessions.update(old.id, change);
    await this.users.markSeen(old.userId);
    const session = { ...old, ...change };
    return (await this.pairsFor([session], tenantId, settings))(session);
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
    const sessions = logins.map(({ caller, user }) =>
      newSession(caller, user, options, settings),
    );
    const sole = new Map<Id, string>();
    for (const session of carrier === 'jwt' ? [] : sessions)
      sole.set(session.id, await this.createSoleToken(session, options));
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
        ? await this.pairsFor(sessions, tenantId, settings)
        : null;
    return (user) => {
      const session = sessions.find(({ userId }) => userId === user.id);
      if (!session) throw new Error('No session was opened for this user.');
      return (
        pairOf?.(session) ?? {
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
    session: Session,
    { claims }: SessionOptions,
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
      claims?.(session),
    );
    session.sealedToken = this.sealer.seal(token, session.id);
    return token;
  }

  /** Stores the refresh tokens. A JWT is signed when it is asked for, which may be after the commit. */
  private async pairsFor(
    sessions: Session[],
    tenantId: Id,
    settings: TenantSettings,
  ): Promise<(session: Session) => IssuedSession> {
    const sign = await this.tokens.signerFor('jwt');
    const refreshTokens = await this.sessions.addRefreshTokens(sessions);
    return (session) => {
      const latest = Math.min(
        Date.now() + settings.accessTokenSeconds * SECOND,
        session.expiresAt,
      );
      // A JWT counts in whole seconds.
      const expiresAt = latest - (latest % SECOND);
      return {
        session,
        tenantId,
        accessToken: sign(session, expiresAt),
        expiresAt,
        refreshToken: refreshTokens.get(session.id),
      };
    };
  }
}

export function expired(): Problem {
  return new Problem('user-inactive', 'This account has expired.');
}

/** A browser is logged in to the pool, whichever app's page it came through. */
function appOf({ carrier, appId }: SessionOptions): Id | null {
  return carrier === 'cookie' ? null : appId;
}

function newSession(
  caller: Caller,
  user: UserIds,
  options: SessionOptions,
  settings: TenantSettings,
): Session {
  const {
    method,
    secondFactor,
    apiKeyId = null,
    endsBy,
    carrier = 'jwt',
  } = options;
  const createdAt = Date.now();
  const endsAt = Math.min(
    createdAt + settings.sessionSeconds * SECOND,
    endsBy ?? Infinity,
  );
  const { address, userAgent } = options.isForAnother
    ? NO_CLIENT
    : caller.client;
  const { tokenId, expiresAt } =
    carrier === 'jwt'
      ? nextToken(endsAt, settings)
      : { tokenId: null, expiresAt: endsAt };
  return {
    address,
    userAgent,
    tokenId,
    expiresAt,
    id: newId(),
    userId: user.id,
    appId: appOf(options),
    apiKeyId,
    parentId: null,
    carrier,
    methods: secondFactor ? [method, secondFactor] : [method],
    scope: null,
    freshUntil: options.isIndirect
      ? null
      : createdAt + settings.recentLoginSeconds * SECOND,
    keyHash: null,
    sealedToken: null,
    createdAt,
    endsAt,
  };
}

function nextToken(
  endsAt: number,
  { refreshTokenSeconds }: TenantSettings,
): Pick<Session, 'tokenId' | 'expiresAt'> {
  const expiresAt = Math.min(Date.now() + refreshTokenSeconds * SECOND, endsAt);
  return { tokenId: newId(), expiresAt };
}
