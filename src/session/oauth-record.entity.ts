import { Column, Entity, Index } from 'typeorm';
import { AppKey } from '../app/app-key.entity.js';
import { Id } from '../platform/crypto/id.js';
import {
  HashKey,
  Reference,
  TimeColumn,
} from '../platform/database/columns.js';
import { Session } from './session.entity.js';

const nullable = { nullable: true };

/** Anything of OAuth's that expires: a request under way, a code, a token or a registration. */
@Entity('oauth_record')
export class OAuthRecord {
  @HashKey()
  tokenHash!: string;

  /** A user's code or token is deleted with its session. */
  @Index()
  @Reference(() => Session, nullable)
  sessionId!: Id | null;

  /** An app's own token is deleted with the secret key that got it. */
  @Index()
  @Reference(() => AppKey, nullable)
  appKeyId!: Id | null;

  /** Sealed, since it repeats the token. */
  @Column('text')
  sealedPayload!: string;

  /** A spent record is kept until it expires, so that a replay is recognised. */
  @TimeColumn(nullable)
  spentAt!: number | null;

  @Index()
  @TimeColumn()
  expiresAt!: number;
}
