import { Column, Entity, Index } from 'typeorm';
import { App } from '../app/app.entity.js';
import { ApiKey } from '../identity/api-key.entity.js';
import type { Id } from '../platform/crypto/id.js';
import {
  HashColumn,
  IdColumn,
  IdKey,
  JsonColumn,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import type { GrantMap } from '../platform/policy/grant-map.js';
import { OAuthScope } from '../platform/policy/oauth-scope.js';
import { User } from '../user/user.entity.js';

/** What the client holds: a JWT with a refresh token, one opaque key, or one JWT that lasts. */
export const carriers = ['jwt', 'key', 'lasting'] as const;

/**
 * Adds the two carriers that no client can choose: the hosted pages' cookie, and an
 * app's OAuth tokens.
 */
export const allCarriers = [...carriers, 'cookie', 'oauth'] as const;
export type Carrier = (typeof allCarriers)[number];

const nullable = { nullable: true };

/** One login. Its row is deleted when it ends. */
@Entity('session')
@Index(['userId', 'id'])
export class Session {
  @IdKey() id!: Id;
  @Reference(() => User) userId!: Id;
  @Index() @Reference(() => App, nullable) appId!: Id | null;
  /** The API key that opened the session. The session ends with that key. */
  @Index() @Reference(() => ApiKey, nullable) apiKeyId!: Id | null;

  /** The browser session that an OAuth session came from. The OAuth session ends with it. */
  @Index()
  @Reference('session', nullable)
  parentId!: Id | null;

  @TextColumn(10) carrier!: Carrier;

  /** How the user proved who they are: `password`, then `totp`, say. */
  @JsonColumn()
  methods!: string[];

  /** What an OAuth session was granted. */
  @JsonColumn(nullable)
  scope!: OAuthScope[] | null;

  /** The scopes that it asked of each resource server. A token gets those that the user holds. */
  @JsonColumn(nullable)
  apiScopes!: GrantMap | null;

  /** Set for a client that registered itself. `appId` is then the app of its resource server. */
  @TextColumn(400, nullable)
  clientId!: string | null;

  @TextColumn(500, nullable) clientName!: string | null;

  /**
   * Until this time the session counts as a recent login. Null if a key or token
   * opened it.
   */
  @TimeColumn(nullable)
  freshUntil!: number | null;
  @Index({ unique: true }) @HashColumn(nullable) keyHash!: string | null;
  /** The `jti` of the one JWT that is good now. */
  @IdColumn(nullable) tokenId!: Id | null;

  /**
   * A lasting JWT is stored, since it can be read again and signing it anew would
   * give another text.
   */
  @Column('text', { nullable: true })
  sealedToken!: string | null;

  @TextColumn(45, nullable) address!: string | null;
  @TextColumn(255, nullable) userAgent!: string | null;
  @TimeColumn() createdAt!: number;
  /** When the session expires, unless it is refreshed before. */
  @Index() @TimeColumn() expiresAt!: number;
  /** When the session ends, even if it is refreshed. */
  @TimeColumn() endsAt!: number;
}
