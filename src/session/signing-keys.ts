import {
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type JsonWebKey,
  type KeyObject,
} from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { Database } from '../platform/database/database.js';
import { SigningKey } from './signing-key.entity.js';

export interface KeyPair {
  id: Id;
  algorithm: SigningKey['algorithm'];
  privateKey: KeyObject;
  publicKey: KeyObject;
}

/** The keys that sign JWTs, kept as key objects: parsing PEM each time is slow. */
@Injectable()
export class SigningKeys {
  private pairs: KeyPair[] = [];

  constructor(
    @InjectRepository(SigningKey) private readonly keys: Repository<SigningKey>,
    private readonly database: Database,
    private readonly sealer: Sealer,
  ) {}

  /** Reads the keys at start-up, and makes the first. */
  async load(): Promise<void> {
    const keys = await this.database.exclusively(async () => {
      if (!(await this.keys.exists())) await this.keys.insert(this.generate());
      return this.keys.find({ order: { id: 'DESC' } });
    });
    this.pairs = keys.map(({ id, algorithm, sealedKey }) => {
      const privateKey = createPrivateKey(this.sealer.open(sealedKey, id));
      return {
        id,
        algorithm,
        privateKey,
        publicKey: createPublicKey(privateKey),
      };
    });
  }

  get newest(): KeyPair {
    const [pair] = this.pairs;
    if (!pair) throw new Error('The signing keys have not been loaded.');
    return pair;
  }

  publicKey(id: string | undefined): KeyObject | undefined {
    return this.pairs.find((pair) => pair.id === id)?.publicKey;
  }

  jwks(): { keys: JsonWebKey[] } {
    const keys = this.pairs.map(({ id, algorithm, publicKey }) => ({
      ...publicKey.export({ format: 'jwk' }),
      kid: id,
      alg: algorithm,
      use: 'sig',
    }));
    return { keys };
  }

  private generate(): SigningKey {
    const id = newId();
    const { privateKey } = generateKeyPairSync('rsa', {
      modulusLength: 2048,
      privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
      publicKeyEncoding: { type: 'spki', format: 'pem' },
    });
    const sealedKey = this.sealer.seal(privateKey, id);
    return { id, algorithm: 'RS256', sealedKey, createdAt: Date.now() };
  }
}
