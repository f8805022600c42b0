import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, MoreThan, Repository } from 'typeorm';
import { Sealer } from '../platform/crypto/sealer.js';
import { hashKey } from '../platform/crypto/secrets.js';
import { Problem } from '../platform/errors/problem.js';
import type { JsonObject } from '../platform/input/json.js';
import { OAuthRecord } from './oauth-record.entity.js';

/** The shape of the codes and tokens that `oidc-provider` makes. */
export const OAUTH_TOKEN_PATTERN = /^[\w-]{43}$/;

/** The most that fits the column once it is sealed and in base64. */
const MAX_PAYLOAD_BYTES = 40_000;

export type RecordKind = 'interaction' | 'code' | 'access' | 'refresh';

type RecordColumns = Pick<OAuthRecord, 'sessionId' | 'appKeyId' | 'expiresAt'>;

export interface OpenRecord extends RecordColumns {
  payload: JsonObject;
  spentAt: number | null;
}

/** The kind is hashed with the token, so no token works as another kind. */
@Injectable()
export class OAuthRecordRepository {
  constructor(
    @InjectRepository(OAuthRecord)
    private readonly records: Repository<OAuthRecord>,
    private readonly sealer: Sealer,
  ) {}

  async store(
    kind: RecordKind,
    token: string,
    payload: object,
    columns: RecordColumns,
  ): Promise<void> {
    const tokenHash = hashKey(`${kind} ${token}`);
    const text = JSON.stringify(payload);
    if (Buffer.byteLength(text) > MAX_PAYLOAD_BYTES)
      throw new Problem('malformed-request', 'The parameters are too long.');
    const sealedPayload = this.sealer.seal(text, tokenHash);
    await this.records.upsert({ ...columns, tokenHash, sealedPayload }, [
      'tokenHash',
    ]);
  }

  async find(kind: RecordKind, token: string): Promise<OpenRecord | null> {
    const tokenHash = hashKey(`${kind} ${token}`);
    const record = await this.records.findOneBy({
      tokenHash,
      expiresAt: MoreThan(Date.now()),
    });
    if (!record) return null;
    const { sessionId, appKeyId, expiresAt, spentAt, sealedPayload } = record;
    const payload = JSON.parse(
      this.sealer.open(sealedPayload, tokenHash),
    ) as JsonObject;
    return { sessionId, appKeyId, expiresAt, spentAt, payload };
  }

  /** Of several simultaneous calls, exactly one gets true. */
  async spend(kind: RecordKind, token: string): Promise<boolean> {
    const { affected } = await this.records.update(
      { tokenHash: hashKey(`${kind} ${token}`), spentAt: IsNull() },
      { spentAt: Date.now() },
    );
    return affected === 1;
  }

  async delete(kind: RecordKind, token: string): Promise<void> {
    await this.records.delete({ tokenHash: hashKey(`${kind} ${token}`) });
  }
}
