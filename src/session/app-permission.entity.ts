import { Column, Entity, Index } from 'typeorm';
import { App } from '../app/app.entity.js';
import type { Id } from '../platform/crypto/id.js';
import {
  IdKey,
  JsonColumn,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import type { GrantMap } from '../platform/policy/grant-map.js';
import { User } from '../user/user.entity.js';

/** An app that a user has let act for them, by logging in to it or by consent. */
@Entity('app_permission')
@Index(['userId', 'appId', 'clientId'], { unique: true })
export class AppPermission {
  @IdKey() id!: Id;

  @Reference(() => User) userId!: Id;

  @Index() @Reference(() => App) appId!: Id;

  /**
   * The OAuth scopes consented to. `*` marks a login in the app itself, and is not
   * consent to any scope.
   */
  @JsonColumn() scope!: string[];

  /** The scopes consented to at each resource server, by its identifier. */
  @JsonColumn({ nullable: true }) apiScopes!: GrantMap | null;

  /**
   * Empty for the app itself. Otherwise the permission is that of a client that registered
   * itself, and `appId` is the app of its resource server.
   */
  @Column('varchar', { length: 400, default: '' }) clientId!: string;

  @TextColumn(500, { nullable: true }) clientName!: string | null;

  @TimeColumn() createdAt!: number;

  @TimeColumn() lastUsedAt!: number;
}

/** The id that names a permission in a URL: its app's or, for a self-registered client, its own. */
export function referenceOf({ id, appId, clientId }: AppPermission): Id {
  return clientId ? id : appId;
}
