import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { type Insert, prepareRows } from '../platform/database/insert-rows.js';
import { ProviderLink } from './provider-link.entity.js';
import type { ProviderProof } from './provider-proof.js';

/** Links are reached through their identity. */
@Injectable()
export class ProviderLinkRepository {
  constructor(
    @InjectRepository(ProviderLink)
    private readonly links: Repository<ProviderLink>,
    private readonly sealer: Sealer,
  ) {}

  async store(identityId: Id, proof: ProviderProof): Promise<void> {
    const sealedProof = this.sealer.seal(JSON.stringify(proof), identityId);
    await this.links.upsert({ identityId, sealedProof }, ['identityId']);
  }

  /** Prepares the rows for identities that are being created. */
  prepare(proofs: Map<Id, ProviderProof>): Insert {
    const links = [...proofs].map(([identityId, proof]) => ({
      identityId,
      sealedProof: this.sealer.seal(JSON.stringify(proof), identityId),
    }));
    return prepareRows(this.links, links);
  }

  /** Returns the stored proofs by identity id. */
  async of(identityIds: Id[]): Promise<Map<Id, ProviderProof>> {
    const links = await this.links.findBy({ identityId: In(identityIds) });
    return new Map(
      links.map(({ identityId, sealedProof }) => [
        identityId,
        JSON.parse(this.sealer.open(sealedProof, identityId)) as ProviderProof,
      ]),
    );
  }
}
