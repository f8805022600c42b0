import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, IsNull, MoreThan, Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import { HOUR } from '../platform/time.js';
import { OneTimeToken, type TokenPurpose } from './one-time-token.entity.js';

type NewTokenFields = Pick<OneTimeToken, 'purpose' | 'expiresAt'> & {
  userId?: Id;
  identityId?: Id;
  isSelfIssued?: boolean;
};

@Injectable()
export class OneTimeTokenRepository {
  constructor(
    @InjectRepository(OneTimeToken)
    private readonly tokens: Repository<OneTimeToken>,
  ) {}

  /** Returns the token, which cannot be read again. */
  async issue(fields: NewTokenFields): Promise<string> {
    const token = newKey();
    const tokenHash = hashKey(token);
    await this.tokens.insert({
      ...fields,
      isSelfIssued: fields.isSelfIssued ?? false,
      tokenHash,
      spentAt: null,
      createdAt: Date.now(),
    });
    return token;
  }

  /** Finds a usable token without spending it. */
  peek(purpose: TokenPurpose, token: string): Promise<OneTimeToken | null> {
    return this.tokens.findOneBy(usable(purpose, token));
  }

  /** Of several simultaneous calls, exactly one gets true. */
  async spend(purpose: TokenPurpose, token: string): Promise<boolean> {
    const { affected } = await this.tokens.update(usable(purpose, token), {
      spentAt: Date.now(),
    });
    return affected === 1;
  }

  /** How many tokens of this purpose the user has been issued in the last hour. */
  countRecent(purpose: TokenPurpose, userId: Id): Promise<number> {
    return this.tokens.countBy({
      purpose,
      userId,
      createdAt: MoreThan(Date.now() - HOUR),
    });
  }

  /** Marks the tokens as spent. The rows stay, so that `countRecent()` cannot be reset. */
  async withdraw(
    where: { purpose: TokenPurpose; userId?: Id } | { userId: Id },
  ): Promise<void> {
    await this.tokens.update(
      { ...where, spentAt: IsNull() },
      { spentAt: Date.now() },
    );
  }
}

function usable(
  purpose: TokenPurpose,
  token: string,
): FindOptionsWhere<OneTimeToken> {
  return {
    tokenHash: hashKey(token),
    purpose,
    spentAt: IsNull(),
    expiresAt: MoreThan(Date.now()),
  };
}
