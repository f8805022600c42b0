import { Injectable } from '@nestjs/common';
import type { App } from '../../app/app.entity.js';
import { audienceOf } from '../../app/resource-server/audience.js';
import type { ResourceServer } from '../../app/resource-server/resource-server.entity.js';
import { ResourceServerRepository } from '../../app/resource-server/resource-server.repository.js';
import {
  isSelfRegistered,
  type OAuthClient,
  OAuthClients,
} from './oauth-clients.js';

/** The most resource servers that one request may name. */
export const MAX_APIS = 5;

/** A stored `resource` parameter is absent, one identifier or several. */
export function identifiersIn(resource: unknown): string[] {
  return [resource].flat().filter((one) => typeof one === 'string');
}

/** Whether the client may get tokens for this API in a user's name. */
export function servesUsersOf(
  server: ResourceServer,
  { id, app }: OAuthClient,
): boolean {
  return (
    server.poolId === app.poolId &&
    (server.allowSelfRegistered || !isSelfRegistered(id))
  );
}

/** Finds the resource servers that a client names with `resource`. */
@Injectable()
export class RequestedApis {
  constructor(
    private readonly servers: ResourceServerRepository,
    private readonly clients: OAuthClients,
  ) {}

  /**
   * Spells each identifier as it was registered. An app that has nothing to do with any
   * resource server may send whatever it likes, and that is dropped. Another tenant's
   * identifier counts as an unknown one.
   */
  async spellAsRegistered(asked: string[], app?: App): Promise<string[]> {
    if (asked.length === 0) return [];
    const known = (await this.servers.findAll(asked)).filter(
      ({ tenantId }) => !app || tenantId === app.tenantId,
    );
    if (app && known.length === 0 && !(await this.usesAny(app))) return [];
    const spelt = asked.map(
      (one) =>
        known.find(({ audience }) => audience === audienceOf(one))
          ?.identifier ?? one,
    );
    return [...new Set(spelt)];
  }

  /** Takes no scope: check the result with `servesUsersOf()` or `ownScopes()`. */
  find(identifier: string): Promise<ResourceServer | null> {
    return this.servers.findByIdentifier(identifier);
  }

  findAll(identifiers: string[]): Promise<ResourceServer[]> {
    return this.servers.findAll(identifiers);
  }

  /** The resource servers, in the order asked. Null unless the client's users can use each. */
  async findAllFor(
    client: OAuthClient,
    identifiers: string[],
  ): Promise<ResourceServer[] | null> {
    const found = await this.servers.findAll(identifiers);
    const usable = identifiers.flatMap((one) =>
      found.filter(
        (server) => server.identifier === one && servesUsersOf(server, client),
      ),
    );
    return usable.length === identifiers.length ? usable : null;
  }

  /** The client of an authorization request. A self-registered one's first API picks its pool. */
  async clientFor(
    clientId: string,
    [identifier]: string[],
  ): Promise<OAuthClient | null> {
    if (!isSelfRegistered(clientId)) return this.clients.find(clientId);
    const server = identifier ? await this.find(identifier) : null;
    return server?.allowSelfRegistered
      ? this.clients.find(clientId, server.appId)
      : null;
  }

  private async usesAny({ apiScopes, poolId }: App): Promise<boolean> {
    return (
      Object.keys(apiScopes ?? {}).length > 0 ||
      this.servers.existsInPool(poolId)
    );
  }
}
