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
import { type Id, idAfter, newId } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { Database } from '../platform/database/database.js';
import { hasPassed } from '../platform/time.js';
import {
  type Algorithm,
  algorithms,
  SigningKey,
} from './signing-key.entity.js';

export interface KeyPair {
  id: Id;
  algorithm: Algorithm;
  privateKey: KeyObject;
  publicKey: KeyObject;
  signsFrom: number;
}

/**
 * The keys that sign JWTs, cached as key objects since parsing PEM is slow. Another
 * process may rotate them, so the cache alone is trusted only to verify. Signing
 * reads the table first.
 */
@Injectable()
export class SigningKeys {
  private pairs: KeyPair[] = [];

  constructor(
    @InjectRepository(SigningKey) private readonly keys: Repository<SigningKey>,
    private readonly database: Database,
    private readonly sealer: Sealer,
  ) {}

  /** At start-up, makes the first key of each algorithm. */
  ensure(): Promise<void> {
    return this.database.exclusively(async () => {
      for (const algorithm of algorithms) {
        if (await this.keys.existsBy({ algorithm })) continue;
        await this.keys.insert(this.generate(newId(), algorithm, 0));
      }
    });
  }

  /** The keys that have begun to sign, with the current one first. */
  async inForce(algorithm: Algorithm): Promise<[KeyPair, ...KeyPair[]]> {
    const pairs = (await this.load()).filter(
      (pair) => pair.algorithm === algorithm,
    );
    // The oldest key signs even if the clock has been set back to before its time.
    const [newest, ...older] = pairs.filter(
      (pair) => hasPassed(pair.signsFrom) || pair === pairs.at(-1),
    );
    if (!newest) throw new Error(`There is no ${algorithm} signing key.`);
    return [newest, ...older];
  }

  async publicKey(id: string | undefined): Promise<KeyObject | undefined> {
    if (!this.known(id)) await this.load();
    return this.known(id)?.publicKey;
  }

  /** Finds a key among those last loaded, without a query. */
  known(id: string | undefined): KeyPair | undefined {
    return this.pairs.find((pair) => pair.id === id);
  }

  async jwks(): Promise<{ keys: JsonWebKey[] }> {
    return {
      keys: (await this.load()).map((pair) => jwkOf(pair, pair.publicKey)),
    };
  }

  /** Adds a key of each algorithm, and returns their ids. */
  async add(signsFrom: number): Promise<Id[]> {
    const [newest] = await this.load();
    const keys = algorithms.map((algorithm) =>
      this.generate(
        newest ? idAfter(newest.id) : newId(),
        algorithm,
        signsFrom,
      ),
    );
    await this.keys.insert(keys);
    return keys.map(({ id }) => id);
  }

  /** Deletes each key whose successor had begun to sign by the time `by`. */
  async dropReplaced(by: number): Promise<void> {
    const keys = await this.keys.find();
    const replaced = keys.filter(({ id, algorithm }) =>
      keys.some(
        (other) =>
          other.algorithm === algorithm &&
          other.id > id &&
          other.signsFrom <= by,
      ),
    );
    if (replaced.length === 0) return;
    await this.database.transaction(() =>
      this.keys.delete(replaced.map(({ id }) => id)),
    );
  }

  /** Newest first. */
  private async load(): Promise<KeyPair[]> {
    const keys = await this.keys.find({ order: { id: 'DESC' } });
    this.pairs = keys.map(
      (key) => this.pairs.find(({ id }) => id === key.id) ?? this.open(key),
    );
    return this.pairs;
  }

  private open({ id, algorithm, sealedKey, signsFrom }: SigningKey): KeyPair {
    const privateKey = createPrivateKey(this.sealer.open(sealedKey, id));
    return {
      id,
      algorithm,
      signsFrom,
      privateKey,
      publicKey: createPublicKey(privateKey),
    };
  }

  private generate(
    id: Id,
    algorithm: Algorithm,
    signsFrom: number,
  ): SigningKey {
    const { privateKey } =
      algorithm === 'RS256'
        ? generateKeyPairSync('rsa', { modulusLength: 2048 })
        : generateKeyPairSync('ec', { namedCurve: 'P-256' });
    const pem = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
    const sealedKey = this.sealer.seal(pem, id);
    return { id, algorithm, sealedKey, signsFrom, createdAt: Date.now() };
  }
}

export function jwkOf({ id, algorithm }: KeyPair, half: KeyObject): JsonWebKey {
  return {
    ...half.export({ format: 'jwk' }),
    kid: id,
    alg: algorithm,
    use: 'sig',
  };
}
