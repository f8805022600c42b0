import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { isSameSecret, randomText } from '../platform/crypto/secrets.js';
import { Activation } from './activation.entity.js';

const CODE_LENGTH = 8;
const TRIES = 5;

type NewActivationFields = Omit<Activation, 'sealedCode' | 'triesLeft'>;

export function hasLapsed(
  { triesLeft, expiresAt }: Activation,
  now = Date.now(),
): boolean {
  return triesLeft <= 0 || expiresAt <= now;
}

@Injectable()
export class ActivationService {
  constructor(
    @InjectRepository(Activation)
    private readonly activations: Repository<Activation>,
    private readonly sealer: Sealer,
  ) {}

  /** Returns the code. */
  async open(fields: NewActivationFields): Promise<string> {
    const code = randomText(CODE_LENGTH);
    const sealedCode = this.sealer.seal(code, fields.userId);
    await this.activations.insert({ ...fields, sealedCode, triesLeft: TRIES });
    return code;
  }

  find(userId: Id): Promise<Activation | null> {
    return this.activations.findOneBy({ userId });
  }

  reveal({ sealedCode, userId }: Activation): string {
    return this.sealer.open(sealedCode, userId);
  }

  /** Uses up one try. The right code closes the activation. */
  async attempt(activation: Activation, code: string): Promise<boolean> {
    const { userId } = activation;
    const { affected } = await this.activations.decrement(
      { userId, triesLeft: MoreThan(0), expiresAt: MoreThan(Date.now()) },
      'triesLeft',
      1,
    );
    const isRight =
      affected === 1 && isSameSecret(code, this.reveal(activation));
    if (isRight) await this.close(userId);
    return isRight;
  }

  async close(userId: Id): Promise<void> {
    await this.activations.delete({ userId });
  }
}
