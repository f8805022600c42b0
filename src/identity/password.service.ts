import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import {
  type PasswordHash,
  PasswordHasher,
} from '../platform/crypto/password-hasher.js';
import { Database } from '../platform/database/database.js';
import { PoolService } from '../tenant/pool.service.js';
import { Password } from './password.entity.js';

/** The only code that reads password hashes. */
@Injectable()
export class PasswordService {
  constructor(
    @InjectRepository(Password)
    private readonly passwords: Repository<Password>,
    private readonly hasher: PasswordHasher,
    private readonly pools: PoolService,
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

  async store(userId: Id, hash: PasswordHash): Promise<void> {
    const row = { ...hash, userId, stamp: newId(), changedAt: Date.now() };
    await this.passwords.upsert(row, ['userId']);
  }

  async remove(userId: Id): Promise<void> {
    await this.passwords.delete({ userId });
  }

  /** The password's stamp if it is right. With no user, it fails at the same cost. */
  async verify(userId: Id | null, password: string): Promise<Id | null> {
    const known = await this.passwords.findOneBy({ userId: userId ?? '' });
    if (!(await this.hasher.verify(password, known)) || !known) return null;
    if (this.hasher.isOutdated(known)) await this.renew(known, password);
    return known.stamp;
  }

  isCurrent(userId: Id, stamp: Id): Promise<boolean> {
    return this.passwords.existsBy({ userId, stamp });
  }

  /** Which of these users have a password. */
  async owners(userIds: Id[]): Promise<Set<Id>> {
    const rows = await this.passwords.find({
      select: { userId: true },
      where: { userId: In(userIds) },
    });
    return new Set(rows.map(({ userId }) => userId));
  }

  private async renew(known: Password, password: string): Promise<void> {
    const { userId, stamp } = known;
    const hash = await this.hasher.hash(password);
    await this.database.transaction(() =>
      this.passwords.update({ userId, stamp }, hash),
    );
  }
}
