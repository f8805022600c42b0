import { Entity, Index } from 'typeorm';
import { App } from '../app/app.entity.js';
import type { Id } from '../platform/crypto/id.js';
import {
  IdKey,
  JsonColumn,
  Reference,
  TimeColumn,
} from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';

/** An app that a user has let act for them, by logging in to it or by consent. */
@Entity('app_permission')
@Index(['userId', 'appId'], { unique: true })
export class AppPermission {
  @IdKey() id!: Id;

  @Reference(() => User) userId!: Id;

  @Index() @Reference(() => App) appId!: Id;

  /**
   * The OAuth scopes consented to. `*` marks a login in the app itself, and is not
   * consent to any scope.
   */
  @JsonColumn() scope!: string[];

  @TimeColumn() createdAt!: number;

  @TimeColumn() lastUsedAt!: number;
}
