import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, IsNull, MoreThan, Repository } from 'typeorm';
import { type Id, ID_PATTERN } from '../platform/crypto/id.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import { HOUR } from '../platform/time.js';
import { OneTimeToken, type TokenPurpose } from './one-time-token.entity.js';

type NewTokenFields = Pick<OneTimeToken, 'purpose' | 'expiresAt'> & {
  userId?: Id;
  identityId?: Id;
  isSelfIssued?: boolean;
};

const ID_LENGTH = 24;

/**
 * The token of a link that is mailed to an app's user starts with the app's id, so that
 * the link still names the app after the token's row has been swept.
 */
export function appIdIn(token: string): Id | null {
  const start = token.slice(0, ID_LENGTH);
  return ID_PATTERN.test(start) ? start : null;
}

@Injectable()
export class OneTimeTokenRepository {
  constructor(
    @InjectRepository(OneTimeToken)
    private readonly tokens: Repository<OneTimeToken>,
  ) {}

  /** Returns the token, which cannot be read again. */
  async issue(fields: NewTokenFields, appId?: Id | null): Promise<string> {
    const token = appId ? appId + newKey().slice(ID_LENGTH) : newKey();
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

  /** Whose token this is, even if it is spent or expired. */
  async userOf(token: string): Promise<Id | null> {
    const known = await this.tokens.findOneBy({ tokenHash: hashKey(token) });
    return known?.userId ?? null;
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
