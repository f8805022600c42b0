import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, MoreThan, Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { hashKey } from '../platform/crypto/secrets.js';
import type { ProviderName } from '../platform/social/providers/index.js';
import { IdentityRepository } from './identity.repository.js';
import type { ProviderProof } from './provider-proof.js';
import type { SocialLoginRequest } from './social-login-request.js';
import { SocialStep } from './social-step.entity.js';

interface PayloadAt {
  state: SocialLoginRequest & { verifier: string };
  login: { codeChallenge?: string; provider: ProviderName; userId: Id };
  link: { codeChallenge?: string; proof: ProviderProof };
}

type Stage = keyof PayloadAt;

type StepColumns = Pick<SocialStep, 'appId' | 'expiresAt'> & {
  identityId?: Id;
};

/** The stage is hashed with the token, so a token works only at its own stage. */
@Injectable()
export class SocialStepRepository {
  constructor(
    @InjectRepository(SocialStep)
    private readonly steps: Repository<SocialStep>,
    private readonly identities: IdentityRepository,
    private readonly sealer: Sealer,
  ) {}

  async add<At extends Stage>(
    stage: At,
    token: string,
    columns: StepColumns,
    payload: PayloadAt[At],
  ): Promise<void> {
    const tokenHash = hashKey(`${stage} ${token}`);
    const sealedTerms = this.sealer.seal(JSON.stringify(payload), tokenHash);
    await this.steps.insert({
      identityId: null,
      ...columns,
      tokenHash,
      sealedTerms,
    });
  }

  /** Voids the codes that would log this user in. */
  async withdraw(userId: Id): Promise<void> {
    const identities = await this.identities.of([userId]);
    await this.steps.delete({ identityId: In(identities.map(({ id }) => id)) });
  }

  /** Reads a step and leaves it in place. */
  async peek<At extends Stage>(
    stage: At,
    token: string,
  ): Promise<(PayloadAt[At] & { appId: Id }) | null> {
    const tokenHash = hashKey(`${stage} ${token}`);
    const step = await this.steps.findOneBy({
      tokenHash,
      expiresAt: MoreThan(Date.now()),
    });
    if (!step) return null;
    const payload = JSON.parse(
      this.sealer.open(step.sealedTerms, tokenHash),
    ) as PayloadAt[At];
    return { ...payload, appId: step.appId };
  }

  /** Reads a step and deletes it. Of several simultaneous callers, exactly one gets it. */
  async spend<At extends Stage>(
    stage: At,
    token: string,
  ): Promise<(PayloadAt[At] & { appId: Id }) | null> {
    const step = await this.peek(stage, token);
    if (!step) return null;
    const tokenHash = hashKey(`${stage} ${token}`);
    return (await this.steps.delete({ tokenHash })).affected === 1
      ? step
      : null;
  }
}
