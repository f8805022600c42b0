import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  JsonColumn,
  Reference,
  TextColumn,
} from '../platform/database/columns.js';
import { Versioned } from '../platform/database/versioned.js';
import type { JsonObject } from '../platform/input/json.js';
import type { GrantMap } from '../platform/policy/grant-map.js';
import type { PathRule } from '../platform/policy/path-rule.js';
import { Pool } from '../tenant/pool.entity.js';
import type { StoredProviders } from '../tenant/provider-credentials.js';
import { Tenant } from '../tenant/tenant.entity.js';

/** How a sign-up's activation code is delivered: in the response, or by mail. */
export const activationModes = ['returned', 'mailed'] as const;
export type ActivationMode = (typeof activationModes)[number];

@Entity('app')
@Index(['tenantId', 'id'])
export class App extends Versioned {
  @Reference(() => Tenant) tenantId!: Id;
  @Index() @Reference(() => Pool) poolId!: Id;
  @TextColumn(200) name!: string;
  @Index({ unique: true })
  @TextColumn(100)
  slug!: string;

  @TextColumn(1000, { nullable: true })
  description!: string | null;

  @JsonColumn()
  metadata!: JsonObject;

  @JsonColumn()
  providers!: StoredProviders;

  /** Where a social login ends if its request can name no redirect URI. */
  @TextColumn(1000, { nullable: true })
  callbackUrl!: string | null;

  /** Whether a user may make an address primary without proof that it is theirs. */
  @Column('boolean')
  trustAddresses!: boolean;

  /** The path rules of users who came through this app and hold no role. */
  @JsonColumn()
  baseRules!: PathRule[];

  @TextColumn(10) activation!: ActivationMode;
  @Column('boolean') allowSignUp!: boolean;
  @Column('boolean') allowAnonymous!: boolean;
  @JsonColumn() redirectUris!: string[];

  @JsonColumn()
  postLogoutRedirectUris!: string[];

  /** An OAuth client that can keep no secret, and so must use PKCE. */
  @Column('boolean')
  publicClient!: boolean;

  /**
   * The app is a third party's: users are asked for consent, and its keys hold no
   * privilege.
   */
  @Column('boolean')
  thirdParty!: boolean;

  /** The scopes that the app's own tokens get, by the identifier of each resource server. */
  @JsonColumn({ nullable: true })
  apiScopes!: GrantMap | null;

  /** Further claims of its tokens. Each names a profile field, or `attributes.` and an attribute. */
  @JsonColumn({ nullable: true })
  claims!: Record<string, string> | null;

  @Column('boolean', { default: false }) allowDeviceFlow!: boolean;
  @Column('boolean', { default: false }) requirePar!: boolean;
  @Column('boolean', { default: false }) requireDpop!: boolean;

  /** With `jwks` or `jwksUri`, the app authenticates to OAuth's endpoints by `private_key_jwt`. */
  @JsonColumn({ nullable: true })
  jwks!: JsonObject | null;

  @TextColumn(1000, { nullable: true })
  jwksUri!: string | null;

  /** Is sent a logout token whenever one of the app's OAuth sessions ends. */
  @TextColumn(1000, { nullable: true })
  backchannelLogoutUri!: string | null;

  @TextColumn(1000, { nullable: true })
  logoUrl!: string | null;

  /** `#rrggbb`. */
  @TextColumn(7, { nullable: true })
  color!: string | null;

  @JsonColumn() allowedOrigins!: string[];

  @JsonColumn({ nullable: true }) attributeSchema!: JsonObject | null;

  /** The role that every user in the app's pool holds. */
  @Index()
  @Reference('role', { nullable: true, onDelete: 'SET NULL' })
  defaultRoleId!: Id | null;
}
