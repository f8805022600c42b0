import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, LessThan, MoreThan, Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { hashKey } from '../platform/crypto/secrets.js';
import { isDuplicate } from '../platform/database/sql-errors.js';
import { Problem } from '../platform/errors/problem.js';
import type { JsonObject } from '../platform/input/json.js';
import { OAuthRecord } from './oauth-record.entity.js';

/** The shape of the codes and tokens that `oidc-provider` makes. */
export const OAUTH_TOKEN_PATTERN = /^[\w-]{43}$/;

/** The most that fits the column once it is sealed and in base64. */
const MAX_PAYLOAD_BYTES = 40_000;

export type RecordKind =
  | 'interaction'
  | 'pushed-request'
  | 'device-code'
  | 'user-code'
  | 'code'
  | 'access'
  /** An access token for a resource server. */
  | 'jwt'
  | 'refresh'
  /** A client that has registered itself. */
  | 'client'
  /** A DPoP proof or a client assertion that has been used. */
  | 'proof';

type RecordColumns = Pick<OAuthRecord, 'sessionId' | 'appKeyId' | 'expiresAt'>;

export interface OpenRecord extends RecordColumns {
  payload: JsonObject;
  spentAt: number | null;
}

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
    await this.records.upsert(
      { ...columns, ...this.rowOf(kind, token, payload) },
      ['tokenHash'],
    );
  }

  /** Stores a record unless it is there. Of several simultaneous calls, exactly one gets true. */
  async storeOnce(
    kind: RecordKind,
    token: string,
    payload: object,
    expiresAt: number,
  ): Promise<boolean> {
    try {
      await this.records.insert({
        expiresAt,
        ...this.rowOf(kind, token, payload),
      });
      return true;
    } catch (error) {
      if (isDuplicate(error)) return false;
      throw error;
    }
  }

  async keepUntil(
    kind: RecordKind,
    token: string,
    expiresAt: number,
  ): Promise<void> {
    await this.records.update(
      { tokenHash: hashOf(kind, token), expiresAt: LessThan(expiresAt) },
      { expiresAt },
    );
  }

  async find(kind: RecordKind, token: string): Promise<OpenRecord | null> {
    const tokenHash = hashOf(kind, token);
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
      { tokenHash: hashOf(kind, token), spentAt: IsNull() },
      { spentAt: Date.now() },
    );
    return affected === 1;
  }

  async delete(kind: RecordKind, token: string): Promise<void> {
    await this.records.delete({ tokenHash: hashOf(kind, token) });
  }

  /** Deletes the tokens that an app has got for itself. */
  async deleteIssuedToApp(appId: Id): Promise<void> {
    await this.records.query(
      'DELETE FROM oauth_record WHERE appKeyId IN (SELECT id FROM app_key WHERE appId = ?)',
      [appId],
    );
  }

  private rowOf(
    kind: RecordKind,
    token: string,
    payload: object,
  ): Pick<OAuthRecord, 'tokenHash' | 'sealedPayload'> {
    const tokenHash = hashOf(kind, token);
    const text = JSON.stringify(payload);
    if (Buffer.byteLength(text) > MAX_PAYLOAD_BYTES)
      throw new Problem('malformed-request', 'The parameters are too long.');
    return { tokenHash, sealedPayload: this.sealer.seal(text, tokenHash) };
  }
}

/** The kind is hashed with the token, so no token works as another kind. */
function hashOf(kind: RecordKind, token: string): string {
  return hashKey(`${kind} ${token}`);
}
