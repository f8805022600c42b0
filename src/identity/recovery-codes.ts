import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Id } from '../platform/crypto/id.js';
import { hashKey, randomText } from '../platform/crypto/secrets.js';
import { RecoveryCode } from './recovery-code.entity.js';

const COUNT = 10;
/** No 0, 1, l or o, which people mistake. Sixteen of these are 80 bits. */
const ALPHABET = 'abcdefghijkmnpqrstuvwxyz23456789';

/** Recovery codes replace a second factor that has been lost. */
@Injectable()
export class RecoveryCodes {
  constructor(
    @InjectRepository(RecoveryCode)
    private readonly codes: Repository<RecoveryCode>,
  ) {}

  /**
   * Replaces the codes of a user whom this transaction has locked. The new codes
   * cannot be read again.
   */
  async renew(userId: Id): Promise<string[]> {
    const codes = Array.from({ length: COUNT }, () =>
      randomText(16, ALPHABET).replace(/.{4}(?!$)/g, '$&-'),
    );
    await this.withdraw(userId);
    await this.codes.insert(
      codes.map((code) => ({ userId, codeHash: hashOf(userId, code) })),
    );
    return codes;
  }

  /** Of several simultaneous calls, exactly one gets true. */
  async spend(userId: Id, code: string): Promise<boolean> {
    const { affected } = await this.codes.delete({
      codeHash: hashOf(userId, code),
    });
    return affected === 1;
  }

  count(userId: Id): Promise<number> {
    return this.codes.countBy({ userId });
  }

  async withdraw(userId: Id): Promise<void> {
    await this.codes.delete({ userId });
  }
}

function hashOf(userId: Id, code: string): string {
  return hashKey(`${userId} ${code.toLowerCase().replace(/[\s-]/g, '')}`);
}
