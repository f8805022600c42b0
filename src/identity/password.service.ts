import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import type { ForeignHash } from '../platform/crypto/foreign/foreign-hash.js';
import { type Id, newId } from '../platform/crypto/id.js';
import {
  OWN_SCHEME,
  type PasswordHash,
  PasswordHasher,
} from '../platform/crypto/password-hasher.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { Database } from '../platform/database/database.js';
import { type Insert, prepareRows } from '../platform/database/insert-rows.js';
import {
  authoredBy,
  firstVersion,
  nextVersion,
} from '../platform/database/versioned.js';
import { actorOf, type Caller } from '../platform/policy/caller.js';
import { hasPassed } from '../platform/time.js';
import { PoolService } from '../tenant/pool.service.js';
import { Password } from './password.entity.js';

/** A password as it is imported or exported. */
export interface PortablePassword extends Pick<
  Password,
  'userId' | 'enabled' | 'expiresAt'
> {
  known: ForeignHash;
}

/** The only code that reads password hashes. */
@Injectable()
export class PasswordService {
  constructor(
    @InjectRepository(Password)
    private readonly passwords: Repository<Password>,
    private readonly hasher: PasswordHasher,
    private readonly pools: PoolService,
    private readonly sealer: Sealer,
    private readonly database: Database,
  ) {}

  /** Checks a new password against its pool's policy, and hashes it. */
  async prepare(
    poolId: Id,
    password: string,
    field = 'password',
  ): Promise<PasswordHash> {
    await this.pools.checkPassword(poolId, password, field);
    return this.hasher.hash(password);
  }

  /**
   * The user must be new, or locked by this transaction. A new password clears the
   * old one's expiry, but a disabled password stays disabled.
   */
  async store(caller: Caller, userId: Id, hash: PasswordHash): Promise<void> {
    const present = await this.passwords.findOneBy({ userId });
    const fresh = {
      ...hash,
      stamp: newId(),
      changedAt: Date.now(),
      expiresAt: null,
    };
    await (present
      ? this.passwords.update(
          { userId },
          { ...fresh, ...nextVersion(present), modifiedBy: actorOf(caller) },
        )
      : this.passwords.insert({
          ...fresh,
          ...firstVersion(),
          ...authoredBy(caller),
          userId,
          enabled: true,
        }));
  }

  /** Prepares the rows of imported passwords, for users who have none yet. */
  adopt(caller: Caller, passwords: PortablePassword[]): Insert {
    const { createdBy, modifiedBy } = authoredBy(caller);
    return prepareRows(
      this.passwords,
      passwords.map(({ userId, known, enabled, expiresAt }) => {
        const { id, version, createdAt, modifiedAt } = firstVersion();
        const { scheme, hash } = this.packed(userId, known);
        return {
          userId,
          id,
          scheme,
          hash,
          stamp: id,
          changedAt: createdAt,
          enabled,
          expiresAt,
          version,
          createdAt,
          modifiedAt,
          createdBy,
          modifiedBy,
        };
      }),
    );
  }

  /** Returns the hashes, for an export in which an admin has asked for them. */
  async disclose(userIds: Id[]): Promise<PortablePassword[]> {
    const rows = await this.passwords.findBy({ userId: In(userIds) });
    return rows.map((row) => {
      const { userId, enabled, expiresAt } = row;
      return { userId, enabled, expiresAt, known: this.unpacked(row) };
    });
  }

  async enable(userId: Id): Promise<void> {
    await this.passwords.update({ userId }, { enabled: true });
  }

  async remove(userId: Id): Promise<void> {
    await this.passwords.delete({ userId });
  }

  /**
   * Returns the password's stamp if the password is right. With no user, it fails
   * and takes just as long.
   */
  async verify(userId: Id | null, password: string): Promise<Id | null> {
    const known = await this.usable(userId ?? '');
    const isRight = await this.hasher.verify(
      password,
      known && this.unpacked(known),
    );
    if (!isRight || !known) return null;
    if (this.hasher.isOutdated(known)) await this.renew(known, password);
    return known.stamp;
  }

  async isCurrent(userId: Id, stamp: Id): Promise<boolean> {
    return (await this.usable(userId))?.stamp === stamp;
  }

  /** Those of these users who have a password, and whether each can log in with it. */
  async owners(userIds: Id[]): Promise<Map<Id, boolean>> {
    const rows = await this.passwords.find({
      select: { userId: true, enabled: true, expiresAt: true },
      where: { userId: In(userIds) },
    });
    return new Map(
      rows.map(({ userId, enabled, expiresAt }) => [
        userId,
        enabled && !hasPassed(expiresAt),
      ]),
    );
  }

  /** Another system's hash is sealed, since it may be weak, or come with a pepper or a key. */
  private packed(userId: Id, known: ForeignHash): PasswordHash {
    const { scheme, hash } = known;
    return {
      scheme,
      hash:
        scheme === OWN_SCHEME
          ? hash
          : this.sealer.seal(JSON.stringify(known), userId),
    };
  }

  private unpacked({ userId, scheme, hash }: Password): ForeignHash {
    return scheme === OWN_SCHEME
      ? { scheme, hash }
      : (JSON.parse(this.sealer.open(hash, userId)) as ForeignHash);
  }

  private async usable(userId: Id): Promise<Password | null> {
    const known = await this.passwords.findOneBy({ userId, enabled: true });
    return known && !hasPassed(known.expiresAt) ? known : null;
  }

  private async renew(known: Password, password: string): Promise<void> {
    const { userId, stamp } = known;
    // A correct login must not fail because the hasher is busy. The next login
    // renews the hash.
    if (this.hasher.isBusy) return;
    const hash = await this.hasher.hash(password);
    await this.database.transaction(() =>
      this.passwords.update({ userId, stamp }, hash),
    );
  }
}
