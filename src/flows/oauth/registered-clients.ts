import { Injectable } from '@nestjs/common';
import { ResourceServerRepository } from '../../app/resource-server/resource-server.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Problem } from '../../platform/errors/problem.js';
import type { JsonObject } from '../../platform/input/json.js';
import type { Caller, Client } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { DAY } from '../../platform/time.js';
import { OAuthRecordRepository } from '../../session/oauth-record.repository.js';
import type { Session } from '../../session/session.entity.js';
import { TenantTree } from '../../tenant/tenant-tree.js';

const UNUSED_LIFE = DAY;
const LIFE_AFTER_LAST_SESSION = 90 * DAY;

/**
 * Clients that register themselves, by a request or by a metadata document. Anyone may be
 * one, so both ways stay closed until some resource server allows such clients.
 */
@Injectable()
export class RegisteredClients {
  constructor(
    private readonly records: OAuthRecordRepository,
    private readonly servers: ResourceServerRepository,
    private readonly rateLimiter: RateLimiter,
    private readonly tree: TenantTree,
    private readonly audit: AuditLog,
  ) {}

  async checkMayRegister(client: Client): Promise<void> {
    this.rateLimiter.consumeCostly(client, 'register');
    if (await this.areAllowed()) return;
    throw new Problem(
      'forbidden',
      'No API of this server allows clients that register themselves. Ask its owner for a client id.',
    );
  }

  areAllowed(): Promise<boolean> {
    return this.servers.anyAllowsSelfRegistered();
  }

  async find(id: string): Promise<JsonObject | undefined> {
    return (await this.records.find('client', id))?.payload;
  }

  /** Call it in a transaction. The client belongs to no tenant, so the root's log records it. */
  async add(
    caller: Caller,
    id: string,
    metadata: { client_name?: string },
  ): Promise<void> {
    await this.records.store('client', id, metadata, {
      sessionId: null,
      appKeyId: null,
      expiresAt: Date.now() + UNUSED_LIFE,
    });
    await this.audit.record(
      caller,
      'client-registered',
      { path: await this.tree.rootPath() },
      { client: id, clientName: metadata.client_name ?? null },
    );
  }

  /** Keeps a registration from being swept, since a user has let the client in. */
  keepFor(id: string, { endsAt }: Session): Promise<void> {
    return this.records.keepUntil(
      'client',
      id,
      endsAt + LIFE_AFTER_LAST_SESSION,
    );
  }
}
